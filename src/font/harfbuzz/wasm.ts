import { encodeLatin1 } from "../../base/bytes.ts";
import { KirafxError } from "../../base/error.ts";
import { assets, type HarfBuzzBuild } from "../../base/platform/assets.ts";

type CFunction = (...args: number[]) => number;

/** The `hb_memory_mode_t` of a blob whose memory HarfBuzz may change but does not own. */
export const WRITABLE = 2;

const PAGE = 65536;
const VALUE_TYPES: Record<string, number> = { i: 0x7f, f: 0x7d };

/**
 * One of harfbuzzjs's WebAssembly builds, called through HarfBuzz's own C API. The package's wrapper can only be
 * loaded with `await`, so every run would pay for it; this starts at the first use, and in a fraction of the time.
 */
export class HarfBuzzModule {
  /** The exported C functions. Pointers are numbers. */
  readonly c: Readonly<Record<string, CFunction>>;
  readonly #memory: WebAssembly.Memory;
  readonly #table: WebAssembly.Table;
  #view: DataView;

  constructor(build: HarfBuzzBuild) {
    const module = assets.harfBuzz(build);
    const imports: Record<string, Record<string, CFunction>> = {};
    for (const wanted of WebAssembly.Module.imports(module)) {
      imports[wanted.module] ??= {};
      // All that HarfBuzz asks of its host is more memory, or to give up.
      imports[wanted.module][wanted.name] = (size) => {
        if (wanted.name === "emscripten_resize_heap") return this.#grow(size >>> 0);
        throw new KirafxError(`HarfBuzz gave up (${wanted.name}); a font may be broken`);
      };
    }
    const { exports } = new WebAssembly.Instance(module, imports);
    this.c = exports as Record<string, CFunction>;
    this.#memory = exports.memory as WebAssembly.Memory;
    this.#table = exports.__indirect_function_table as WebAssembly.Table;
    this.#view = new DataView(this.#memory.buffer);
    (this.c.__wasm_call_ctors ?? this.c._initialize)?.();
  }

  /** The module's memory, which is little-endian. Do not keep it across a call: it is replaced when it grows. */
  get heap(): DataView {
    if (this.#view.buffer.byteLength === 0) this.#view = new DataView(this.#memory.buffer);
    return this.#view;
  }

  /** Takes memory. Its `byteOffset` is its address, which the caller frees. Fill it before the next call. */
  allocate(size: number): Uint8Array {
    const pointer = this.c.malloc(size || 1) >>> 0;
    if (pointer === 0) throw new KirafxError(`HarfBuzz has no memory left for ${size} bytes`);
    return new Uint8Array(this.heap.buffer, pointer, size);
  }

  /** Calls `use` with the address of a copy of `data`. */
  lend<T>(data: ArrayBufferView, use: (pointer: number) => T): T {
    const copy = this.allocate(data.byteLength);
    const pointer = copy.byteOffset;
    copy.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
    try {
      return use(pointer);
    } finally {
      this.c.free(pointer);
    }
  }

  /** A C function pointer to `run`. `parameters` has an `i` for each integer or pointer and an `f` for each float. */
  callback(parameters: string, returns: "i" | "", run: (...args: number[]) => unknown): number {
    // A table holds only WebAssembly functions, so `run` is passed through a module that exports its one import.
    const list = (types: string): number[] => [types.length, ...[...types].map((type) => VALUE_TYPES[type])];
    const section = (id: number, ...entry: number[]): number[] => [id, entry.length + 1, 1, ...entry];
    const f = [1, "f".charCodeAt(0)];
    const bytes = Uint8Array.of(
      ...encodeLatin1("\0asm\x01\0\0\0"),
      ...section(1, 0x60, ...list(parameters), ...list(returns)),
      ...section(2, ...f, ...f, 0, 0),
      ...section(7, ...f, 0, 0),
    );
    const pointer = this.#table.grow(1);
    this.#table.set(pointer, new WebAssembly.Instance(new WebAssembly.Module(bytes), { f: { f: run } }).exports.f);
    return pointer;
  }

  #grow(size: number): number {
    try {
      this.#memory.grow(Math.ceil((size - this.#memory.buffer.byteLength) / PAGE) + 16);
      return 1;
    } catch {
      return 0;
    }
  }
}
