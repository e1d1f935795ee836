/** The two parts of the WebAssembly libass. */
export interface LibassBinary {
  /** What `dist/libass/loader.cjs` defines: it takes the loader's globals and gives Emscripten's factory. */
  readonly loader: (globals: object) => (exports: object) => Promise<unknown>;
  readonly module: WebAssembly.Module;
}

/** libass's `ASS_Image`: one colour through a mask that lies in the heap. */
export interface Mask {
  readonly w: number;
  readonly h: number;
  readonly dst_x: number;
  readonly dst_y: number;
  readonly stride: number;
  /** The mask's address in the heap. */
  readonly bitmap: number;
  /** 0xRRGGBBAA, where AA is 0 for opaque. */
  readonly color: number;
}

/** jassub's binding: one libass library with its renderer and track. */
export interface Binding {
  addFont(name: string, address: number, size: number): void;
  reloadFonts(): void;
  createTrackMem(text: Uint8Array): void;
  resizeCanvas(width: number, height: number, storageWidth: number, storageHeight: number): void;
  setMargin(top: number, bottom: number, left: number, right: number): void;
  rawRender(seconds: number, force: number): Mask[] | null;
  quitLibrary(): void;
  delete(): void;
}

/** One running copy of the WebAssembly module. */
export interface Instance {
  readonly JASSUB: new (width: number, height: number, defaultFamily: string) => Binding;
  _malloc(size: number): number;
  /** The heap as it is now; a view of it is stale once libass has run again. */
  heap(): Uint8Array;
  /** Asked before the heap grows to so many bytes. If it says no, libass's request for memory fails. */
  mayGrow(size: number): boolean;
}

const PAGE_SIZE = 65_536;

/** A promise's stand-in that calls back at once, so that the loader finishes without a turn of the event loop. */
// biome-ignore lint/suspicious/noThenProperty: the loader calls `then` on it
const settled = <T>(value: T) => ({ then: (next: (value: T) => unknown): unknown => next(value) });

/** Starts libass on this thread, synchronously, with no threads of its own and without touching any global. */
export function instantiate({ loader, module }: LibassBinary): Instance {
  const scope: { name: string; Worker: unknown; WASMMEMORY?: WebAssembly.Memory } = { name: "", Worker: Object };
  let failure: unknown;
  const start = (_response: unknown, imports: WebAssembly.Imports): unknown => {
    try {
      return settled({ module, instance: new WebAssembly.Instance(module, imports) });
    } catch (error) {
      failure = error;
      throw error;
    }
  };
  const factory = loader({
    self: scope,
    globalThis: scope,
    navigator: { userAgent: "", hardwareConcurrency: 1 },
    fetch: () => undefined,
    // A pending waitAsync would keep the heap alive for good.
    Atomics: Object.create(Atomics, { waitAsync: { value: undefined } }),
    WebAssembly: Object.create(WebAssembly, { instantiateStreaming: { value: start } }),
  });
  const quiet = (): void => {};
  const exports: Partial<Instance> & Record<string, unknown> = { __out: quiet, __err: quiet };
  factory(exports).catch(quiet);
  const memory = scope.WASMMEMORY;
  if (!exports.JASSUB || !memory) throw failure ?? new Error("no memory for WebAssembly");
  const instance = Object.assign(exports, {
    heap: () => new Uint8Array(memory.buffer),
    mayGrow: () => true,
  }) as Instance;
  memory.grow = (pages) => {
    if (!instance.mayGrow(memory.buffer.byteLength + pages * PAGE_SIZE)) throw new RangeError("The heap may not grow");
    return WebAssembly.Memory.prototype.grow.call(memory, pages);
  };
  return instance;
}
