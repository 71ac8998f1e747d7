// Turns a selector into a test of elements. Whatever looks at other elements goes through `Relatives`, which remembers.
import { charactersOf } from '../../xml/characters.js';
import type { XmlElement } from '../../xml/element.js';
import { type Part, splitAt } from '../values/tokens.js';
import { type AttributeTest, type Compound, compoundsOf, type Simple } from './compounds.js';
import { positionMatcher } from './positions.js';
import type { Matcher, Relatives } from './relatives.js';

/** States that come and go while a picture is shown. */
const STATE = /:(?:hover|active|focus|target|visited)/i;
/** Only the controls of a form are ever in these. */
const FORM_STATE = /^(?:checked|disabled|enabled|optional|required|read-only|read-write)$/;
const NO_CLASSES: readonly string[] = [];

const OPERATORS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  '': () => true,
  '=': (actual, wanted) => actual === wanted,
  '|=': (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  '~=': (actual, wanted) => wanted !== '' && actual.split(/\s+/).includes(wanted),
  '^=': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  '$=': (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*=': (actual, wanted) => wanted !== '' && actual.includes(wanted),
};

export function dependsOnState(selector: string): boolean {
  return STATE.test(selector);
}

export function classesOf(element: XmlElement): readonly string[] {
  return element.getAttribute('class')?.match(/\S+/g) ?? NO_CLASSES;
}

/** Matches with every state, such as :hover, on or off. Undefined for a selector that we do not have. */
export function compileSelector(
  selector: readonly Compound[],
  relatives: Relatives,
  states: boolean,
): Matcher | undefined {
  let isUnderstood = true;

  /** From the left, each compound looks back at the match of those before it. */
  const complex = (compounds: readonly Compound[]): Matcher =>
    compounds.reduce<Matcher | undefined>(
      (earlier, { combinator, simples }) => allOf(simples, earlier && relatives.comesAfter(combinator, earlier)),
      undefined,
    ) as Matcher;
  /** In `:has()` each looks ahead. */
  const relative = (compounds: readonly Compound[]): Matcher =>
    compounds.reduceRight<Matcher | undefined>(
      (later, { combinator, simples }) => relatives.comesBefore(combinator, allOf(simples, later)),
      undefined,
    ) as Matcher;
  const allOf = (simples: readonly Simple[], last: Matcher | undefined): Matcher => {
    const tests = [...simples.map(matcherOf), ...(last ? [last] : [])];
    return tests.length === 1 ? tests[0] : (element) => tests.every((test) => test(element));
  };
  const anyOf = (list: readonly Part[], compile: typeof complex = complex): Matcher => {
    const tests = splitAt(',', list).map((parts) => compile(compoundsOf(parts)));
    return (element) => {
      relatives.charge(list.length);
      return tests.some((test) => test(element));
    };
  };
  const matcherOf = (simple: Simple): Matcher => {
    if (simple.kind === 'name') return ({ localName }) => localName === simple.name;
    if (simple.kind === 'class') return (element) => classesOf(element).includes(simple.name);
    if (simple.kind === 'attribute') return attributeMatcher(simple);
    const test = simple.kind === 'pseudo' ? pseudoClass(simple.name, simple.argument) : undefined;
    isUnderstood &&= test !== undefined;
    return test ?? ((): boolean => false);
  };
  const pseudoClass = (name: string, argument: readonly Part[]): Matcher | undefined => {
    if (name === 'is' || name === 'where') return anyOf(argument);
    if (name === 'has') return anyOf(argument, relative);
    if (name === 'not') return negation(anyOf(argument));
    if (name === 'root' || name === 'scope') return ({ parent }) => !parent;
    if (name === 'empty') return isEmpty;
    if (name === 'any-link' || name === 'link')
      return ({ localName, href }) => localName === 'a' && href !== undefined && !(states && name === 'link');
    if (FORM_STATE.test(name)) return () => false;
    return dependsOnState(`:${name}`) ? () => states : positionMatcher(name, argument, relatives, anyOf);
  };

  const matcher = complex(selector);
  return isUnderstood ? matcher : undefined;
}

function negation(test: Matcher): Matcher {
  return (element) => !test(element);
}

function isEmpty({ children }: XmlElement): boolean {
  return children.every((child) => typeof child === 'string' && !charactersOf(child));
}

function attributeMatcher({ name, operator, value, ignoresCase }: AttributeTest): Matcher {
  const holds = OPERATORS[operator];
  const wanted = ignoresCase ? value.toLowerCase() : value;
  return (element) => {
    const actual = element.getAttribute(name);
    return actual !== null && holds(ignoresCase ? actual.toLowerCase() : actual, wanted);
  };
}
