import type { Tag } from "./tag.ts";

/** How a parsed tag was written. */
export interface TagSource {
  readonly text: string;
  /** Its arguments as libass splits them, trimmed, without empty ones. */
  readonly args: readonly string[];
  /** Whether it opened a parenthesis that its block never closes. */
  readonly unclosed: boolean;
}

/** A base class whose constructor returns another object, to which a subclass then adds its private fields. */
class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return object;
  }
}

/**
 * A tag's source is a private field of it, so a changed copy cannot be written with the old text. A WeakMap would do
 * the same, but with a large file's millions of tags in it the garbage collector takes ten times as long as parsing.
 */
class Sourced extends Adopter {
  readonly #source: TagSource;

  constructor(tag: Tag, source: TagSource) {
    super(tag);
    this.#source = source;
  }

  static of(tag: Tag): TagSource | undefined {
    return #source in tag ? tag.#source : undefined;
  }
}

/** How parsed tags were written. */
export const tagSources = {
  get: Sourced.of,
  set: (tag: Tag, source: TagSource): void => void new Sourced(tag, source),
};
