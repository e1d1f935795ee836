import { limits } from "../../base/limits.ts";

const MOST_MEMORY = 400e6;
/** What may still be going on after a run. Anything else, such as a timer, is the script's. */
const OUR_OWN = ["MessagePort", "CloseReq"];

/** The globals whose insides a script may change. Of the others, only a replacement is noticed. */
const GLOBALS: readonly object[] = [
  ...[Object, Function, Array, String, Number, Boolean, Symbol, BigInt, RegExp, Date, Error, Promise],
  ...[Map, Set, WeakMap, Uint8Array, Float64Array, Math, JSON, Reflect, Intl, console],
];

/** An object's own properties and prototype at one moment. No getter is called to take it. */
interface Snapshot {
  readonly object: object;
  readonly prototype: object | null;
  readonly isExtensible: boolean;
  readonly properties: ReadonlyMap<string | symbol, PropertyDescriptor>;
}

function snapshotOf(object: object): Snapshot {
  const describe = (key: string | symbol): PropertyDescriptor => Object.getOwnPropertyDescriptor(object, key) ?? {};
  const properties = new Map(Reflect.ownKeys(object).map((key) => [key, describe(key)]));
  return { object, prototype: Object.getPrototypeOf(object), isExtensible: Object.isExtensible(object), properties };
}

/** Snapshots of `roots`, and of all that their properties and prototypes lead to. */
function snapshotsFrom(roots: readonly object[]): Snapshot[] {
  const reached = new Set(roots);
  const snapshots: Snapshot[] = [];
  // A set's loop also visits what is added during it.
  for (const object of reached) {
    const snapshot = snapshotOf(object);
    snapshots.push(snapshot);
    const values = [...snapshot.properties.values()].map(({ value }) => value);
    for (const value of [snapshot.prototype, ...values]) if (value === Object(value)) reached.add(value);
  }
  return snapshots;
}

function isUnchanged({ object, prototype, isExtensible, properties }: Snapshot): boolean {
  if (Object.getPrototypeOf(object) !== prototype || Object.isExtensible(object) !== isExtensible) return false;
  if (Reflect.ownKeys(object).length !== properties.size) return false;
  for (const [key, before] of properties) {
    const now = Object.getOwnPropertyDescriptor(object, key);
    if (!now) return false;
    // Node loads some globals, such as fetch, on first use, and then puts the value in the getter's place.
    if (object === globalThis && before.get) continue;
    if (!Object.is(now.value, before.value) || now.get !== before.get || now.set !== before.set) return false;
  }
  return true;
}

/**
 * Gives a function that says whether this thread is still as it is now, and so fit for another run: a script has left
 * no timer running, and changed no limit, no global and nothing that `library` exports, down to a class's prototype.
 */
export function watchThread(library: object): () => boolean {
  const snapshots = [snapshotOf(globalThis), ...snapshotsFrom([...GLOBALS, library, limits])];
  const environment = JSON.stringify(process.env);
  return () => {
    const { heapUsed, external } = process.memoryUsage();
    const isIdle = process.getActiveResourcesInfo().every((kind) => OUR_OWN.includes(kind));
    if (!isIdle || heapUsed + external >= MOST_MEMORY) return false;
    return JSON.stringify(process.env) === environment && snapshots.every(isUnchanged);
  };
}
