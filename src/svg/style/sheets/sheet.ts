// A style sheet's text as a flat list of rules. How they are matched is up to the tree that they style.

import { SvgError } from '../../error.js';
import { MAX_RULES } from '../../limits.js';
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
}

/** A declaration, a rule or an at-rule. */
interface Statement {
  readonly head: readonly Part[];
  readonly body?: readonly Part[];
}

/** Media queries that hold on every screen. */
const ALWAYS = /^(?:(?:only )?(?:all|screen)|not print)$/;
const GROUPING = /^@(?:media|supports|container|layer|scope)$/;

/** The rules of a style or link element, in the order of its text. */
export function parseSheet(
  owner: ElementLike,
  text: string,
  warn: (message: string) => void = (): void => {},
  onFontFace?: (descriptors: Declaration[]) => void,
): SheetRule[] {
  const rules: SheetRule[] = [];

  /** `selectors` are those of the rule that the parts are inside, if any. */
  function addAll(parts: readonly Part[], selectors: Selector[] | undefined, condition: string | undefined): void {
    let declarations: Declaration[] = [];
    const outer = selectors && parts.some(({ token }) => token === '{') ? anyOf('is', selectors) : undefined;
    const addDeclarations = (): void => {
      for (const { text: selector, key, specificity } of declarations.length > 0 ? (selectors ?? []) : [])
        if (selector) rules.push({ selector, key, specificity, declarations, condition });
      declarations = [];
      if (rules.length > MAX_RULES) throw new SvgError(`A style sheet has more than the limit of ${MAX_RULES} rules`);
    };
    for (const statement of statementsIn(parts, !!selectors)) {
      const declaration = selectors && !statement.body ? declarationOf(statement.head) : undefined;
      if (declaration) declarations.push(...longhands(declaration));
      else {
        addDeclarations();
        if (statement.head[0]?.kind === 'at') addAtRule(statement, selectors, condition);
        else addRule(statement, outer, condition);
      }
    }
    addDeclarations();
  }

  function addRule({ head, body }: Statement, outer: Selector | undefined, condition: string | undefined): void {
    const selectors = body && parseSelectors(head, outer);
    if (selectors) addAll(body, selectors, condition);
    else warn(notUnderstood(textOf(head)));
  }

  function addAtRule({ head, body }: Statement, outer: Selector[] | undefined, condition: string | undefined): void {
    const name = head[0].token.toLowerCase();
    if (name === '@import') warn('imports a style sheet, which is never read');
    if (!body) return;
    if (name === '@property') warn(notUnderstood(textOf(head)));
    if (name === '@font-face' && !condition)
      onFontFace?.(splitAt(';', body).flatMap((each) => declarationOf(each) ?? []));
    if (GROUPING.test(name)) addAll(body, outer, name === '@media' && alwaysHolds(head.slice(1)) ? condition : name);
  }

  if (/^(?:text\/css)?$/i.test(owner.getAttribute('type')?.trim() ?? ''))
    addAll(partsOf(text), undefined, alwaysHolds(partsOf(owner.getAttribute('media') ?? '')) ? undefined : '@media');
  return rules;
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
