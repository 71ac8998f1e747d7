import { SvgError } from '../../error.js';
import { MAX_ELEMENT_STEPS, MAX_MATCHING_STEPS } from '../../limits.js';
import type { XmlElement } from '../../xml/element.js';

export type Matcher = (element: XmlElement) => boolean;

/** Sorts siblings into the kinds that are counted apart. Undefined leaves one out. */
export type Grouping = (element: XmlElement) => string | undefined;

/** Where an element stands among the siblings of its kind. Both count from 1. */
export interface Rank {
  readonly fromStart: number;
  readonly fromEnd: number;
}

/** Element children, kept between the questions of one pass over an unchanging tree. */
export class Siblings {
  private readonly lists = new Map<XmlElement, XmlElement[]>();
  private readonly previous = new Map<XmlElement, XmlElement | null>();
  private readonly ranks = new Map<Grouping, Map<XmlElement, Rank | undefined>>();
  private readonly followers = new Map<Matcher, Map<XmlElement, boolean>>();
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

  childrenOf(parent: XmlElement): XmlElement[] {
    let list = this.lists.get(parent);
    if (!list) {
      list = parent.elements;
      this.lists.set(parent, list);
      for (const [i, child] of list.entries()) this.previous.set(child, list[i - 1] ?? null);
    }
    return list;
  }

  around(element: XmlElement): XmlElement[] {
    return element.parent ? this.childrenOf(element.parent) : [element];
  }

  before(element: XmlElement): XmlElement | null {
    this.around(element);
    return this.previous.get(element) ?? null;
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

  /** Whether the test holds for some sibling before the element. */
  follows(element: XmlElement, test: Matcher): boolean {
    const known = this.followers.get(test) ?? new Map<XmlElement, boolean>();
    this.followers.set(test, known);
    let isFound = false;
    for (const sibling of known.has(element) ? [] : this.around(element)) {
      this.charge(1);
      known.set(sibling, isFound);
      isFound ||= test(sibling);
    }
    return !!known.get(element);
  }

  clear(): void {
    this.followers.clear();
    this.ranks.clear();
    this.steps = 0;
    this.lists.clear();
    this.previous.clear();
  }
}
