import { SvgError } from '../../error.js';
import { MAX_ELEMENT_STEPS, MAX_MATCHING_STEPS } from '../../limits.js';
import type { XmlElement } from '../../xml/element.js';
import type { Combinator } from './compounds.js';

export type Matcher = (element: XmlElement) => boolean;

/** Sorts siblings into the kinds that are counted apart. Undefined leaves one out. */
export type Grouping = (element: XmlElement) => string | undefined;

/** Where an element stands among the siblings of its kind. Both count from 1. */
interface Rank {
  readonly fromStart: number;
  readonly fromEnd: number;
}

/** Keeping an answer costs about as much as looking at this many elements. */
const STEPS_PER_ANSWER = 20;

/** Answers questions about an element's relatives. It keeps the answers for one pass over an unchanging tree. */
export class Relatives {
  private readonly lists = new Map<XmlElement, XmlElement[]>();
  private readonly indexes = new Map<XmlElement, number>();
  private readonly ranks = new Map<Grouping, Map<XmlElement, Rank | undefined>>();
  private readonly answers = new Map<unknown, Map<XmlElement, unknown>>();
  private steps = 0;
  /** The element being matched, and the count of steps at which it is given up. */
  private subject: XmlElement | undefined = undefined;
  private limit = MAX_MATCHING_STEPS;

  turnTo(element: XmlElement): void {
    this.subject = element;
    this.limit = Math.min(MAX_MATCHING_STEPS, this.steps + MAX_ELEMENT_STEPS);
  }

  /** Counts the work of the pass, and refuses a file that takes too much. */
  charge(steps: number): void {
    this.steps += steps;
    if (this.steps <= this.limit) return;
    const limit = this.limit < MAX_MATCHING_STEPS ? `${MAX_ELEMENT_STEPS} steps an element` : `${this.limit} steps`;
    throw new SvgError(`Matching the style sheets takes more than the limit of ${limit}`, this.subject);
  }

  /** Tests for being the `b` of `a b`, `a > b`, `a + b` or `a ~ b`. */
  comesAfter(combinator: Combinator, isA: Matcher): Matcher {
    if (combinator === '+') return (element) => this.holdsBeside(element, -1, isA);
    if (combinator === '~') {
      const first = this.remembered((parent) => this.scanned(parent).findIndex(isA) + 1 || Infinity);
      return (element) => !!element.parent && this.indexOf(element) >= first(element.parent);
    }
    const leads: Matcher = this.remembered((parent) => isA(parent) || (combinator === ' ' && isB(parent)));
    const isB: Matcher = ({ parent }) => !!parent && leads(parent);
    return isB;
  }

  /** Tests for being the `a`. */
  comesBefore(combinator: Combinator, isB: Matcher): Matcher {
    if (combinator === '+') return (element) => this.holdsBeside(element, 1, isB);
    if (combinator === '~') {
      const last = this.remembered((parent) => this.scanned(parent).map(isB).lastIndexOf(true));
      return (element) => !!element.parent && this.indexOf(element) < last(element.parent);
    }
    const holds: Matcher = this.remembered((parent) =>
      this.scanned(parent).some((child) => isB(child) || (combinator === ' ' && isA(child))),
    );
    const isA: Matcher = (element) => element.children.length > 0 && holds(element);
    return isA;
  }

  /** The sibling that is this many places on. */
  beside(element: XmlElement, offset: number): XmlElement | undefined {
    return this.around(element)[this.indexOf(element) + offset];
  }

  /** Asks each question once in a pass. */
  remembered<T>(question: (element: XmlElement) => T): (element: XmlElement) => T {
    return (element) => {
      const known = this.answers.get(question) ?? new Map<XmlElement, unknown>();
      if (!known.has(element)) {
        this.charge(STEPS_PER_ANSWER);
        this.answers.set(question, known);
        known.set(element, question(element));
      }
      return known.get(element) as T;
    };
  }

  /** All the siblings are ranked at the first question, so that asking it of each takes linear time. */
  rankOf(element: XmlElement, grouping: Grouping): Rank | undefined {
    const ranks = this.ranks.get(grouping) ?? new Map<XmlElement, Rank | undefined>();
    this.ranks.set(grouping, ranks);
    if (ranks.has(element)) return ranks.get(element);
    const kinds = new Map<string | undefined, XmlElement[]>();
    this.charge(this.around(element).length);
    for (const sibling of this.around(element)) {
      const kind = grouping(sibling);
      if (!kinds.get(kind)?.push(sibling)) kinds.set(kind, [sibling]);
    }
    for (const [kind, members] of kinds)
      for (const [i, member] of members.entries())
        ranks.set(member, kind === undefined ? undefined : { fromStart: i + 1, fromEnd: members.length - i });
    return ranks.get(element);
  }

  clear(): void {
    for (const kept of [this.lists, this.indexes, this.ranks, this.answers]) kept.clear();
    this.steps = 0;
  }

  private holdsBeside(element: XmlElement, offset: number, test: Matcher): boolean {
    const sibling = this.beside(element, offset);
    this.charge(1);
    return !!sibling && test(sibling);
  }

  /** The children of an element, for a look at each. */
  private scanned(parent: XmlElement): XmlElement[] {
    const children = this.childrenOf(parent);
    this.charge(children.length);
    return children;
  }

  private childrenOf(parent: XmlElement): XmlElement[] {
    let list = this.lists.get(parent);
    if (!list) {
      list = parent.elements;
      this.lists.set(parent, list);
      for (const [i, child] of list.entries()) this.indexes.set(child, i);
    }
    return list;
  }

  private around(element: XmlElement): XmlElement[] {
    return element.parent ? this.childrenOf(element.parent) : [element];
  }

  private indexOf(element: XmlElement): number {
    this.around(element);
    return this.indexes.get(element) ?? 0;
  }
}
