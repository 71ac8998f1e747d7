// A style sheet's text as a flat list of rules. How they are matched is up to the tree that they style.

import { SvgError } from '../../error.js';
import { MAX_NESTING, MAX_RULES } from '../../limits.js';
import { quote } from '../../report.js';
import type { ElementLike } from '../../xml/element.js';
import { keywordOf, type Part, partsOf, splitAt, textOf } from '../values/tokens.js';
import { type Declaration, declarationOf, longhands } from './declarations.js';
import { anyOf, parseSelectors, type Selector } from './selector-syntax.js';

/** A rule under one selector of its list. */
export interface SheetRule {
  readonly selector: string;
  /** An id, class or name that every match has, as `#id`, `.class` or `name`; or else `*`. */
  readonly key: string;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
  /** The at-rule that it hangs on, such as `@media`, unless that always holds on a screen. */
  readonly condition: string | undefined;
  /** The full name of its cascade layer. Empty for none. */
  readonly layer: string;
}

export interface Sheet {
  /** In the order of the text, as the others are. */
  readonly rules: SheetRule[];
  readonly layers: string[];
  /** The descriptors of each. */
  readonly fontFaces: Declaration[][];
}

/** The at-rules that some statements are inside. */
type Scope = Pick<SheetRule, 'condition' | 'layer'>;

/** A declaration, a rule or an at-rule. */
interface Statement {
  readonly head: readonly Part[];
  readonly body?: readonly Part[];
}

/** Media queries that hold on every screen. */
const ALWAYS = /^(?:(?:only )?(?:all|screen)|not print)$/;
const GROUPING = /^@(?:media|supports|container|scope)$/;
/** These only define what some property has to ask for, or have nothing to do with a screen. */
const IDLE =
  /^@(?:(?:-\w+-)?keyframes|charset|namespace|page|counter-style|font-(?:face|feature-values|palette-values)|starting-style|view-transition|position-try)$/;

let anonymousLayers = 0;

/** The rules of a style or link element, in the order of its text. */
export function parseSheet(owner: ElementLike, text: string, warn: (message: string) => void = (): void => {}): Sheet {
  const { rules, layers, fontFaces }: Sheet = { rules: [], layers: [], fontFaces: [] };

  /** `selectors` are those of the rule that the parts are inside, if any. */
  function addAll(parts: readonly Part[], selectors: Selector[] | undefined, scope: Scope): void {
    let declarations: Declaration[] = [];
    const outer = selectors && parts.some(({ token }) => token === '{') ? anyOf('is', selectors) : undefined;
    const addDeclarations = (): void => {
      for (const { text: selector, key, specificity } of declarations.length > 0 ? (selectors ?? []) : [])
        if (selector)
          rules.push({ selector, key, specificity, declarations, condition: scope.condition, layer: scope.layer });
      declarations = [];
      if (rules.length > MAX_RULES) throw new SvgError(`A style sheet has more than the limit of ${MAX_RULES} rules`);
    };
    for (const statement of statementsIn(parts, !!selectors)) {
      const declaration = selectors && !statement.body ? declarationOf(statement.head) : undefined;
      if (declaration) declarations.push(...longhands(declaration));
      else {
        addDeclarations();
        if (statement.head[0]?.kind === 'at') addAtRule(statement, selectors, scope);
        else addRule(statement, outer, scope);
      }
    }
    addDeclarations();
  }

  function addRule({ head, body }: Statement, outer: Selector | undefined, scope: Scope): void {
    const selectors = body && parseSelectors(head, outer);
    if (selectors) addAll(body, selectors, scope);
    else warn(notUnderstood(textOf(head)));
  }

  function addAtRule({ head, body }: Statement, outer: Selector[] | undefined, scope: Scope): void {
    const name = head[0].token.toLowerCase();
    const prelude = head.slice(1);
    if (name === '@import') warn('imports a style sheet, which is never read');
    else if (name === '@layer') {
      const names = splitAt(',', prelude).map(
        (parts) => parts.slice(0, MAX_NESTING).join('') || ` ${++anonymousLayers}`,
      );
      const full = names.map((own) => (scope.layer ? `${scope.layer}.${own}` : own));
      if (!scope.condition) for (const layer of full) layers.push(layer);
      if (body) addAll(body, outer, { ...scope, layer: full[0] });
    } else if (GROUPING.test(name))
      addAll(body ?? [], outer, name === '@media' && alwaysHolds(prelude) ? scope : { ...scope, condition: name });
    else if (name === '@font-face' && !scope.condition)
      fontFaces.push(splitAt(';', body ?? []).flatMap((each) => declarationOf(each) ?? []));
    else if (!IDLE.test(name)) warn(notUnderstood(textOf(head)));
  }

  const condition = alwaysHolds(partsOf(owner.getAttribute('media') ?? '')) ? undefined : '@media';
  if (/^(?:text\/css)?$/i.test(owner.getAttribute('type')?.trim() ?? ''))
    addAll(partsOf(text), undefined, { condition, layer: '' });
  return { rules, layers, fontFaces };
}

export function notUnderstood(css: string): string {
  return `has CSS that is not understood: ${quote(css)}`;
}

function alwaysHolds(media: readonly Part[]): boolean {
  return media.length === 0 || splitAt(',', media).some((query) => ALWAYS.test(query.map(keywordOf).join(' ')));
}

/** Outside a rule, a semicolon ends only an at-rule. */
function statementsIn(parts: readonly Part[], isInRule: boolean): Statement[] {
  const statements: Statement[] = [];
  let head: Part[] = [];
  for (const part of parts) {
    const isCustom = isInRule && head[0]?.token.startsWith('--') && head[1]?.token === ':';
    if (part.token === '{' && !isCustom) statements.push({ head, body: part.parts });
    else if (part.token === ';' && (isInRule || head[0]?.kind === 'at')) statements.push({ head });
    else {
      // Old files hide their sheets in the brackets of a comment.
      if (head.length > 0 || (part.token !== '<!--' && part.token !== '-->')) head.push(part);
      continue;
    }
    head = [];
  }
  return [...statements, { head }].filter(({ head, body }) => head.length > 0 || body);
}
