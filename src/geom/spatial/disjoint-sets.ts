/** Sorts the items 0, 1, 2… into sets. Each starts alone, and each set is led by its first item. */
export class DisjointSets {
  private readonly leaders: number[];

  constructor(size: number) {
    this.leaders = Array.from({ length: size }, (_, item) => item);
  }

  join(a: number, b: number): void {
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
    this.leaders[Math.max(first, second)] = Math.min(first, second);
  }

  areJoined(a: number, b: number): boolean {
    return this.leaderOf(a) === this.leaderOf(b);
  }

  /** The value of each item, set by set. Sets, and the items within each, are in order. */
  group<T>(values: readonly T[]): T[][] {
    const groups: T[][] = values.map(() => []);
    for (let item = 0; item < values.length; item++) groups[this.leaderOf(item)].push(values[item]);
    return groups.filter((members) => members.length > 0);
  }

  private leaderOf(item: number): number {
    const { leaders } = this;
    let i = item;
    for (; leaders[i] !== i; i = leaders[i]) leaders[i] = leaders[leaders[i]];
    return i;
  }
}
