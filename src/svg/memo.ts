const CAPACITY = 1000;

/** Remembers values that a file repeats. It starts afresh when full, so that one whose values all differ costs no memory. */
export class Memo<T> {
  private readonly values = new Map<string, T>();

  get(key: string): T | undefined {
    return this.values.get(key);
  }

  /** Gives the value back. */
  set(key: string, value: T): T {
    if (this.values.size >= CAPACITY) this.values.clear();
    this.values.set(key, value);
    return value;
  }
}
