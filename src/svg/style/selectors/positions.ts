// :nth-child and its kin.
import type { XmlElement } from '../../xml/element.js';
import { FORMULA } from '../sheets/selector-syntax.js';
import { keywordOf, type Part, textOf } from '../values/tokens.js';
import type { Grouping, Matcher, Relatives } from './relatives.js';

const POSITIONAL = /^(nth|nth-last|first|last|only)-(child|of-type)$/;
const TOGETHER: Grouping = () => '';
const BY_NAME: Grouping = ({ localName }) => localName;

/** Undefined for any other pseudo-class. `compile` makes a test of the selectors in `:nth-child(2 of .a)`. */
export function positionMatcher(
  name: string,
  argument: readonly Part[],
  relatives: Relatives,
  compile: (list: readonly Part[]) => Matcher,
): Matcher | undefined {
  const which = POSITIONAL.exec(name)?.[1];
  if (!which) return undefined;
  const of = argument.findIndex((part) => keywordOf(part) === 'of');
  const counts = of < 0 ? undefined : compile(argument.slice(of + 1));
  const among: Grouping = counts ? (sibling) => (counts(sibling) ? '' : undefined) : groupingOf(name);
  const fits = formulaTest(textOf(of < 0 ? argument : argument.slice(0, of)) || '1');
  return (element) => {
    const rank = relatives.rankOf(element, among);
    if (!rank || (which === 'only' && rank.fromEnd > 1)) return false;
    return fits(which.endsWith('last') ? rank.fromEnd : rank.fromStart);
  };
}

/** The number with which a pseudo-class such as `nth-of-type` selects the element. */
export function positionOf(element: XmlElement, name: string, relatives: Relatives): number | undefined {
  return relatives.rankOf(element, groupingOf(name))?.[name.includes('last') ? 'fromEnd' : 'fromStart'];
}

function groupingOf(name: string): Grouping {
  return name.endsWith('child') ? TOGETHER : BY_NAME;
}

/** Whether a position is one of those that a formula such as `2n + 1` gives. */
function formulaTest(formula: string): (position: number) => boolean {
  const spelt = formula === 'odd' ? '2n+1' : formula === 'even' ? '2n' : formula;
  const [, only, factor, sign = '', shift = '0'] = FORMULA.exec(spelt) ?? [];
  const step = only ? 0 : Number(/\d/.test(factor) ? factor : `${factor}1`);
  const first = Number(only ?? sign + shift);
  return (position) =>
    position === first || (Number.isInteger((position - first) / step) && (position - first) / step > 0);
}
