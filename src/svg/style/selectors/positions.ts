// :nth-child and its kin. css-select counts the siblings anew for each element, which takes quadratic time.
import type { XmlElement } from '../../xml/element.js';
import { FORMULA } from '../sheets/selector-syntax.js';
import type { Grouping, Matcher, Rank, Siblings } from './siblings.js';

type Pseudo = (element: XmlElement, argument?: string | null) => boolean;

const TOGETHER: Grouping = () => '';
const BY_NAME: Grouping = ({ localName }) => localName;

/** `compile` makes a test of the selector in `:nth-child(2 of .a)`. */
export function positionalPseudos(siblings: Siblings, compile: (selector: string) => Matcher): Record<string, Pseudo> {
  const nth = (grouping: Grouping, end: keyof Rank): Pseudo => {
    const tests = new Map<string, Matcher>();
    const testOf = (argument: string): Matcher => {
      const [formula, ...selector] = argument.split(' of ');
      const counts = selector.length > 0 ? compile(selector.join(' of ')) : undefined;
      const among: Grouping = counts ? (sibling) => (counts(sibling) ? '' : undefined) : grouping;
      const fits = formulaTest(formula);
      return (element) => fits(siblings.rankOf(element, among)?.[end] ?? Number.NaN);
    };
    return (element, argument) => {
      const test = tests.get(argument ?? '') ?? testOf(argument ?? '');
      tests.set(argument ?? '', test);
      return test(element);
    };
  };
  const pseudos: Record<string, Pseudo> = {};
  for (const [name, grouping] of Object.entries({ child: TOGETHER, 'of-type': BY_NAME })) {
    const isAt = (element: XmlElement, end: keyof Rank): boolean => siblings.rankOf(element, grouping)?.[end] === 1;
    pseudos[`nth-${name}`] = nth(grouping, 'fromStart');
    pseudos[`nth-last-${name}`] = nth(grouping, 'fromEnd');
    pseudos[`first-${name}`] = (element) => isAt(element, 'fromStart');
    pseudos[`last-${name}`] = (element) => isAt(element, 'fromEnd');
    pseudos[`only-${name}`] = (element) => isAt(element, 'fromStart') && isAt(element, 'fromEnd');
  }
  return pseudos;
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
