import { compile, type Options } from 'css-select';
import { charactersOf } from '../../xml/characters.js';
import type { XmlElement } from '../../xml/element.js';
import { partsOf } from '../values/tokens.js';
import { positionalPseudos } from './positions.js';
import type { Matcher, Siblings } from './siblings.js';

/** States that come and go while a picture is shown. */
const STATES = ['hover', 'active', 'focus', 'focus-visible', 'focus-within', 'target', 'visited'];
const STATE = new RegExp(`:(?:${STATES.join('|')})`, 'gi');
/** A lone id, class or name, as editors write by the thousand. */
const PLAIN = /^[#.]?[a-z_][\w-]*$/i;

export function dependsOnState(selector: string): boolean {
  return selector.search(STATE) >= 0;
}

/** Matches with every state, such as :hover, on or off. Throws for a selector that css-select does not have. */
export function compileSelector(selector: string, siblings: Siblings, states: boolean): Matcher {
  if (PLAIN.test(selector)) return plainMatcher(selector);
  const { earlier, rest } = splitAtSibling(selector);
  const isEarlier = earlier === undefined ? undefined : compileSelector(earlier, siblings, states);
  const options: Options<XmlElement, XmlElement> = {
    xmlMode: true,
    cacheResults: false,
    relativeSelector: false,
    pseudos: {
      ...Object.fromEntries(STATES.map((name) => [name, (): boolean => states])),
      empty: ({ children }) => children.every((child) => typeof child === 'string' && !charactersOf(child)),
      follows: (element) => !!isEarlier && siblings.follows(element, isEarlier),
      ...positionalPseudos(siblings, (inner) => compileSelector(inner, siblings, states)),
    },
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
  return compile(rest, options);
}

/** css-select walks back over all the siblings for `a ~ b c`. So `a` is matched apart, and the rest is `b:follows c`. */
function splitAtSibling(selector: string): { earlier?: string; rest: string } {
  const parts = selector.includes('~') ? partsOf(selector) : [];
  const at = parts.map(({ token }) => token).lastIndexOf('~');
  if (at < 0) return { rest: selector };
  const end = parts.slice(at + 2).find(({ isSpaced }) => isSpaced)?.start ?? selector.length + 1;
  const rest = `${selector.slice(parts[at + 1].start, end - 1)}:follows${selector.slice(end - 1)}`;
  return { earlier: selector.slice(0, parts[at - 1].end), rest };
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
