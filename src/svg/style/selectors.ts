import { compile, type Options } from 'css-select';
import { SvgError } from '../error.js';
import { MAX_ELEMENT_STEPS, MAX_MATCHING_STEPS } from '../limits.js';
import type { XmlElement } from '../xml/element.js';

export type Matcher = (element: XmlElement) => boolean;

/** States that come and go while a picture is shown. */
const STATES = ['hover', 'active', 'focus', 'focus-visible', 'focus-within', 'target', 'visited'];
const STATE = new RegExp(`:(?:${STATES.join('|')})`, 'gi');
/** A lone id, class or name, as editors write by the thousand. */
const PLAIN = /^[#.]?[a-z_][\w-]*$/i;

/** Element children, kept between the questions of one pass over an unchanging tree. */
export class Siblings {
  private readonly lists = new Map<XmlElement, XmlElement[]>();
  private readonly previous = new Map<XmlElement, XmlElement | null>();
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

  clear(): void {
    this.steps = 0;
    this.lists.clear();
    this.previous.clear();
  }
}

export function dependsOnState(selector: string): boolean {
  return selector.search(STATE) >= 0;
}

/** Matches with every state, such as :hover, on or off. Throws for a selector that css-select does not have. */
export function compileSelector(selector: string, siblings: Siblings, states: boolean): Matcher {
  if (PLAIN.test(selector)) return plainMatcher(selector);
  const options: Options<XmlElement, XmlElement> = {
    xmlMode: true,
    cacheResults: false,
    relativeSelector: false,
    pseudos: Object.fromEntries(STATES.map((name) => [name, (): boolean => states])),
    adapter: {
      // Each walk over ancestors, siblings or descendants asks this of all that it passes.
      isTag: (node): node is XmlElement => {
        siblings.charge(1);
        return node !== null;
      },
      getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
      hasAttrib: (element, name) => element.getAttribute(name) !== null,
      getName: (element) => element.localName,
      getParent: (element) => element.parent ?? null,
      getChildren: (element) => siblings.childrenOf(element),
      getSiblings: (element) => siblings.around(element),
      prevElementSibling: (element) => siblings.before(element),
      getText: (element) => element.children.filter((child) => typeof child === 'string').join(''),
      removeSubsets: (elements) => elements,
    },
  };
  return compile(selector, options);
}

function plainMatcher(selector: string): Matcher {
  const name = selector.slice(1);
  if (selector[0] === '#') return (element) => element.getAttribute('id') === name;
  if (selector[0] === '.') return (element) => classesOf(element).includes(name);
  return (element) => element.localName === selector;
}

export function classesOf(element: XmlElement): string[] {
  return element.getAttribute('class')?.match(/\S+/g) ?? [];
}
