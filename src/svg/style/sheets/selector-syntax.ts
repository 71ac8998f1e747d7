// A rule's selectors: whether a browser takes them, how specific they are, and what they say once nesting is undone.

import { MAX_EXPANSION, MAX_SELECTOR_PARTS } from '../../limits.js';
import { functionName, holdsPart, identifierOf, keywordOf, type Part, splitAt, textOf } from '../values/tokens.js';

export interface Selector {
  /** It stands alone, with no `&`. Empty if it selects a pseudo-element, which SVG elements do not have. */
  readonly text: string;
  /** An id, class or name that every match has, as `#id`, `.class` or `name`; or else `*`. */
  readonly key: string;
  readonly specificity: number;
}

/** Specificity as one number, with room for this many classes or names below the next rank. */
const RANK = 1024;
const COMBINATOR = /^[>+~]$/;
const ID = /^#(?:-?[^\d-]|--)/;
const ATTRIBUTE = /^(?:\*?\||i\|)?i(?:[~|^$*]?=[is]i?)?$/;
const PSEUDO_CLASSES = new Set(
  `active any-link autofill checked default defined disabled empty enabled first-child first-of-type focus focus-visible
   focus-within fullscreen host hover in-range indeterminate invalid last-child last-of-type link modal only-child
   only-of-type open optional out-of-range placeholder-shown popover-open read-only read-write required root scope target
   user-invalid user-valid valid visited dir( host( host-context( lang( state(`.split(/\s+/),
);
const OLD_PSEUDO_ELEMENT = /^(?:before|after|first-line|first-letter)$/;
const OTHER_BROWSERS = /^-(?!webkit-)/;
export const FORMULA = /^(?:odd|even|([+-]?\d+)|([+-]?\d*)n(?: ?([+-]) ?(\d+))?)$/;
/** What `&` means outside any rule. */
const ROOT: Selector = { text: ':root', key: '*', specificity: 0 };

/** Undefined if one is invalid, which makes a browser drop the whole rule. `outer` is what `&` stands for. */
export function parseSelectors(parts: readonly Part[], outer?: Selector): Selector[] | undefined {
  const parent = outer ?? ROOT;
  const selectors = splitAt(',', parts).map((item) => {
    const isRelative = !!outer && (COMBINATOR.test(item[0]?.token) || !holdsPart(item, ({ token }) => token === '&'));
    const selector = complex(item, parent, isRelative);
    if (!selector?.text || !isRelative) return selector;
    if (parent.text.length > MAX_EXPANSION) return undefined;
    return {
      ...selector,
      text: `${parent.text} ${selector.text}`,
      specificity: parent.specificity + selector.specificity,
    };
  });
  return selectors.every((selector) => selector !== undefined) ? selectors : undefined;
}

export function anyOf(name: string, selectors: readonly Selector[]): Selector {
  const shown = selectors.filter(({ text }) => text);
  const specificity = name === 'where' ? 0 : shown.reduce((most, each) => Math.max(most, each.specificity), 0);
  return { text: `:${name}(${shown.map(({ text }) => text).join(',') || ':not(*)'})`, key: '*', specificity };
}

function complex(parts: readonly Part[], parent: Selector, isRelative: boolean): Selector | undefined {
  if (parts.length > MAX_SELECTOR_PARTS) return undefined;
  let [text, key, specificity] = ['', '*', 0];
  let [isAfterCombinator, isPseudoElement] = [!isRelative, false];
  const rest = [...parts].reverse();
  while (rest.length > 0) {
    const { token, isSpaced } = rest[rest.length - 1];
    const isCombinator = COMBINATOR.test(token);
    const isFirst = isAfterCombinator || isSpaced || text === '';
    if (isCombinator && isAfterCombinator) return undefined;
    const next = isCombinator
      ? { text: (rest.pop() as Part).token, key: '*', specificity: 0 }
      : simple(rest, parent, isFirst);
    if (!next || text.length + next.text.length > MAX_EXPANSION) return undefined;
    if (isFirst || isCombinator || next.key !== '*') key = next.key;
    text += (text && (isFirst || isCombinator) ? ' ' : '') + next.text;
    specificity += next.specificity;
    isPseudoElement ||= !next.text;
    isAfterCombinator = isCombinator;
  }
  return parts.length === 0 || isAfterCombinator ? undefined : { text: isPseudoElement ? '' : text, key, specificity };
}

/** Takes one simple selector off the end of `rest`. A name may only be the first in its compound. */
function simple(rest: Part[], parent: Selector, isFirst: boolean): Selector | undefined {
  const part = rest.pop() as Part;
  const joined = (): Part | undefined => (rest.at(-1)?.isSpaced === false ? rest.pop() : undefined);
  const named = (text: string, specificity: number): Selector => ({
    text,
    key: /[\\|]/.test(text) ? '*' : text,
    specificity,
  });
  if (part.token === '&') return parent;
  if (part.kind === 'hash') return ID.test(part.token) ? named(part.token, RANK * RANK) : undefined;
  if (part.token === '[')
    return isAttributeTest(part) ? { text: String(part), key: '*', specificity: RANK } : undefined;
  if (part.token === '.') {
    const name = joined();
    return name?.kind === 'ident' ? named(`.${name.token}`, RANK) : undefined;
  }
  if (part.token === ':') {
    const name = joined();
    if (name?.token !== ':' && !OLD_PSEUDO_ELEMENT.test(keywordOf(name))) return name && pseudoClass(name, parent);
    const element = name?.token === ':' ? joined() : name;
    const isKnown = (keywordOf(element) || functionName(element)) && !OTHER_BROWSERS.test(element?.token ?? '');
    return isKnown ? { text: '', key: '*', specificity: 1 } : undefined;
  }
  if (!isFirst || (part.kind !== 'ident' && part.token !== '*')) return undefined;
  if (rest.at(-1)?.token !== '|') return named(part.token, part.token === '*' ? 0 : 1);
  const name = joined() && (rest.at(-1)?.kind === 'ident' || rest.at(-1)?.token === '*') ? rest.pop() : undefined;
  return name && named(part.token === '*' ? name.token : `${part.token}|${name.token}`, name.token === '*' ? 0 : 1);
}

function isAttributeTest({ parts }: Part): boolean {
  const shape = parts.map((part) => (identifierOf(part) ? 'i' : part.kind === 'string' ? 's' : part.token));
  return ATTRIBUTE.test(shape.join(''));
}

function pseudoClass(part: Part, parent: Selector): Selector | undefined {
  const name = functionName(part);
  const listIn = (parts: readonly Part[]): (Selector | undefined)[] =>
    splitAt(',', parts).map((item) => complex(item, parent, name === 'has'));
  const isWhole = (list: (Selector | undefined)[]): list is Selector[] => list.every((each) => each?.text);
  if (name === 'is' || name === 'where')
    return anyOf(
      name,
      listIn(part.parts).flatMap((each) => each ?? []),
    );
  if (name === 'not' || name === 'has') {
    const list = listIn(part.parts);
    return isWhole(list) ? anyOf(name, list) : undefined;
  }
  if (/^nth-(?:last-)?(?:child|of-type)$/.test(name)) {
    const of = name.endsWith('child') ? part.parts.findIndex((each) => keywordOf(each) === 'of') : -1;
    const formula = textOf(of < 0 ? part.parts : part.parts.slice(0, of)).toLowerCase();
    const list = of < 0 ? [] : listIn(part.parts.slice(of + 1));
    if (!FORMULA.test(formula) || !isWhole(list)) return undefined;
    const among = anyOf('is', list);
    return {
      text: `:${name}(${formula}${of < 0 ? '' : ` of ${among.text}`})`,
      key: '*',
      specificity: RANK + among.specificity,
    };
  }
  const isKnown = PSEUDO_CLASSES.has(part.token.toLowerCase());
  return isKnown ? { text: `:${name ? part : keywordOf(part)}`, key: '*', specificity: RANK } : undefined;
}
