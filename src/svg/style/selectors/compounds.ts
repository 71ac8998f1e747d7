// The structure of a selector that `parseSelectors` has passed: compounds of simple selectors, between combinators.
import { decodedName, functionName, identifierOf, keywordOf, type Part, stringOf } from '../values/tokens.js';

export type Combinator = ' ' | '>' | '+' | '~';

export type Simple =
  | { readonly kind: 'name' | 'class'; readonly name: string }
  | AttributeTest
  | { readonly kind: 'pseudo'; readonly name: string; readonly argument: readonly Part[] }
  /** Namespaces are not told apart. */
  | { readonly kind: 'prefix' };

/** An id is one too. */
export interface AttributeTest {
  readonly kind: 'attribute';
  readonly name: string;
  /** Such as `=` or `^=`. Empty if any value will do. */
  readonly operator: string;
  readonly value: string;
  readonly ignoresCase: boolean;
}

export interface Compound {
  /** The one before it. That of the first counts only in `:has()`. */
  readonly combinator: Combinator;
  readonly simples: Simple[];
}

export function compoundsOf(parts: readonly Part[]): Compound[] {
  const compounds: Compound[] = [];
  let combinator: Combinator | undefined = ' ';
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    const { token } = part;
    if (token === '>' || token === '+' || token === '~') {
      combinator = token;
      continue;
    }
    if (combinator || part.isSpaced) compounds.push({ combinator: combinator ?? ' ', simples: [] });
    combinator = undefined;
    const simple = simpleOf(part, token === '.' || token === ':' ? parts[++i] : part);
    if (simple) compounds[compounds.length - 1].simples.push(simple);
  }
  return compounds;
}

/** `named` follows a dot or a colon. Undefined for `*`. */
function simpleOf({ kind, token, parts }: Part, named: Part): Simple | undefined {
  const name = identifierOf(named) ?? '';
  if (token === '|') return { kind: 'prefix' };
  if (token === '[') return attributeTestOf(parts);
  if (token === ':') return { kind: 'pseudo', name: functionName(named) || keywordOf(named), argument: named.parts };
  if (kind === 'hash')
    return { kind: 'attribute', name: 'id', operator: '=', value: decodedName(token.slice(1)), ignoresCase: false };
  return token === '*' ? undefined : { kind: token === '.' ? 'class' : 'name', name };
}

function attributeTestOf(parts: readonly Part[]): Simple {
  const name = identifierOf(parts[0]);
  const end = parts.findIndex(({ token }) => token === '=') + 1 || parts.length;
  const operator = parts.slice(1, end).join('');
  if (name === undefined || !/^(?:.?=)?$/.test(operator)) return { kind: 'prefix' };
  const value = stringOf(parts[end]) ?? identifierOf(parts[end]) ?? '';
  return { kind: 'attribute', name, operator, value, ignoresCase: keywordOf(parts[end + 1]) === 'i' };
}
