// Custom properties, and var() in values. A variable is resolved on the element that declares it.

import { MAX_EXPANSION, MAX_VARIABLE_DEPTH } from '../../limits.js';
import { functionName, holdsPart, identifierOf, type Part, partsOf, textOf } from './tokens.js';

const INHERITING = /^(?:inherit|unset|revert|revert-layer)$/i;

interface Resolving {
  readonly scope: Variables;
  readonly name: string;
  /** Whether it has turned out to need itself. */
  isCyclic: boolean;
}

const isVariable = (part: Part): boolean => functionName(part) === 'var';

export function usesVariables(value: string): boolean {
  return value.includes('var(') && holdsPart(partsOf(value), isVariable);
}

/** Whether a custom property, or any property with a var() in it, may have this value. */
export function isOpenValue(value: string): boolean {
  const isStray = ({ token }: Part): boolean => token === '!' || token === ';';
  const isMalformed = (part: Part): boolean => {
    if (!isVariable(part)) return part.kind === 'bad';
    const [name, comma] = part.parts;
    return !identifierOf(name)?.startsWith('--') || (comma && comma.token !== ',') || part.parts.some(isStray);
  };
  const parts = partsOf(value);
  return !parts.some(isStray) && !holdsPart(parts, isMalformed);
}

/** A value that is only a var(), or one inside another's fallback, with `last` as the innermost fallback. */
export function withLastFallback(value: string, last: string): string | undefined {
  const [part, extra] = partsOf(value);
  if (extra || !part || !isVariable(part)) return undefined;
  const [name, comma, ...rest] = part.parts;
  const fallback = comma ? withLastFallback(textOf(rest), last) : last;
  return fallback && `var(${name}, ${fallback})`;
}

/** What such a value comes to where no variable is set. Any other is given back. */
export function lastFallbackOf(value: string): string {
  return value.startsWith('var(') ? lastFallbackOf(textOf(partsOf(value)[0].parts.slice(2))) : value;
}

export class Variables {
  private readonly outer: Variables | undefined;
  private readonly declared: ReadonlyMap<string, string>;
  /** Undefined for a variable that is declared and yet has no value. */
  private readonly values = new Map<string, string | undefined>();
  /** The variables that are being resolved, outermost first. All the elements of a tree share the list. */
  private readonly open: Resolving[];

  /** `declared` may hold other properties too. */
  constructor(declared: ReadonlyMap<string, string>, outer?: Variables) {
    this.declared = declared;
    this.outer = outer;
    this.open = outer?.outer ? outer.open : [];
  }

  /** The value with its variables filled in. Undefined if one has neither a value nor a fallback. */
  fill(value: string): string | undefined {
    return value.includes('var(') ? this.fillParts(partsOf(value))?.trim() : value;
  }

  private get(name: string): string | undefined {
    for (let scope: Variables | undefined = this; scope; scope = scope.outer) {
      const value = scope.declared.has(name) ? scope.resolve(name) : 'inherit';
      if (!INHERITING.test(value ?? '')) return value;
    }
    return undefined;
  }

  private resolve(name: string): string | undefined {
    if (this.values.has(name)) return this.values.get(name);
    const at = this.open.findIndex((each) => each.scope === this && each.name === name);
    if (at >= 0 || this.open.length >= MAX_VARIABLE_DEPTH) {
      for (const member of this.open.slice(Math.max(0, at))) member.isCyclic = true;
      return undefined;
    }
    this.open.push({ scope: this, name, isCyclic: false });
    const filled = this.fill(this.declared.get(name) ?? '');
    const hasNone = this.open.pop()?.isCyclic || filled?.toLowerCase() === 'initial';
    return this.values.set(name, hasNone ? undefined : filled).get(name);
  }

  private fillParts(parts: readonly Part[]): string | undefined {
    let room = MAX_EXPANSION;
    const text = textOf(parts, (part) => {
      const filled = this.fillPart(part);
      room -= filled?.length ?? Infinity;
      if (room < 0) return '';
      // What a variable holds never joins the token beside it, so `var(--size)px` is no length.
      return isVariable(part) ? ` ${filled} ` : (filled as string);
    });
    return room < 0 ? undefined : text;
  }

  private fillPart(part: Part): string | undefined {
    if (!part.closer) return part.token;
    if (isVariable(part)) {
      const [name, comma, ...fallback] = part.parts;
      const value = this.get(identifierOf(name) ?? '');
      return value !== undefined || !comma || this.open.at(-1)?.isCyclic ? value : this.fillParts(fallback);
    }
    const inside = this.fillParts(part.parts);
    return inside === undefined ? undefined : part.token + inside + part.closer;
  }
}
