import { scramble } from '../../geom/scramble.js';
import type { Judge } from './coverage.js';

/** Numbers each set of operands that covers some place, and asks the caller once for its labels. */
export class LabelJudge<Label> implements Judge {
  /** For each verdict. */
  readonly labels: (readonly Label[])[] = [[]];
  private readonly labelsOf: (covering: number[]) => readonly Label[];
  private readonly covering: number[] = [];
  /** The sets seen so far, by a hash that toggling keeps up to date. */
  private readonly known = new Map<number, { covering: number[]; verdict: number }[]>();
  private hash = 0;

  constructor(labelsOf: (covering: number[]) => readonly Label[]) {
    this.labelsOf = labelsOf;
  }

  toggle(operand: number, covers: boolean): void {
    const { covering } = this;
    let at = covers ? covering.push(operand) - 1 : covering.indexOf(operand);
    if (covers) {
      for (; at > 0 && covering[at - 1] > operand; at--) covering[at] = covering[at - 1];
      covering[at] = operand;
    } else {
      for (; at + 1 < covering.length; at++) covering[at] = covering[at + 1];
      covering.pop();
    }
    this.hash ^= scramble(operand + 1) >> 2;
  }

  verdict(): number {
    const { covering, hash } = this;
    if (covering.length === 0) return 0;
    const alike = this.known.get(hash);
    if (alike) for (const set of alike) if (isSameList(set.covering, covering)) return set.verdict;
    const set = { covering: covering.slice(), verdict: this.labels.push(this.labelsOf(covering.slice())) - 1 };
    if (!alike?.push(set)) this.known.set(hash, [set]);
    return set.verdict;
  }

  /** Frees what is remembered of the places so far. */
  forget(): void {
    this.labels.length = 1;
    this.known.clear();
  }
}

function isSameList(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}
