// The entities that a DOCTYPE declares, as Illustrator writes them. External ones are never read.

import { type Position, SvgError } from '../error.js';
import { MAX_ENTITY_DEPTH, MAX_ENTITY_TEXT } from '../limits.js';
import { positionAt } from '../report.js';
import { htmlEntity, PREDEFINED } from './characters.js';
import type { Declared } from './strict.js';

export interface Entities {
  /** The source, with the entities that hold markup written out on the line of their reference. */
  readonly text: string;
  readonly declared: Declared;
  /** What each other entity stands for. */
  readonly values: ReadonlyMap<string, string>;
  /** The external entities that are used, and where first. They stand for nothing. */
  readonly unread: ReadonlyMap<string, Position>;
}

/** Declarations and references, and the comments and CDATA sections in which neither counts. */
const TOKEN =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<!ENTITY\s+(%\s+)?([^\s"'>]+)\s+(?:"([^"]*)"|'([^']*)')?|&([^\s#&;<>]+);/gs;
const REFERENCE = /&([^\s#&;<>]+);/g;
/** What may not stand in text, even by way of an entity. */
const UNUSABLE = /\]\]>|&(?!#?[\w.-]+;)/;

export function readEntities(source: string): Entities {
  const values = new Map<string, string>();
  const unread = new Map<string, Position>();
  /** Undefined for an external entity. */
  const declared = new Map<string, string | undefined>();
  if (!source.includes('<!ENTITY')) return { text: source, declared, values, unread };
  const expanded = new Map<string, string>();
  let budget = MAX_ENTITY_TEXT;

  const expand = (name: string, depth: number, offset: number): string => {
    const refuse = (reason: string): SvgError => new SvgError(`&${name}; ${reason}`, positionAt(source, offset));
    if (depth > MAX_ENTITY_DEPTH) throw refuse(`refers to itself, or nests past the limit of ${MAX_ENTITY_DEPTH}`);
    const value = declared.get(name);
    if (value === undefined && !unread.has(name)) unread.set(name, positionAt(source, offset));
    const text =
      expanded.get(name) ??
      (value ?? '').replace(REFERENCE, (whole, inner) =>
        declared.has(inner) ? expand(inner, depth + 1, offset) : whole,
      );
    expanded.set(name, text);
    budget -= text.length;
    if (budget < 0) throw refuse(`takes entity expansion past the limit of ${MAX_ENTITY_TEXT} characters`);
    return text;
  };

  const text = source.replace(TOKEN, (whole, isParameter, name, double, single, reference, offset) => {
    if (name && !isParameter && !declared.has(name) && !PREDEFINED.has(name))
      declared.set(name, withCharacters(double ?? single));
    if (!declared.has(reference)) return whole;
    const value = expand(reference, 1, offset);
    if (value.includes('<')) return value.replaceAll('\n', ' ');
    if (UNUSABLE.test(value))
      throw new SvgError(`&${reference}; stands for text that is not well-formed`, positionAt(source, offset));
    values.set(reference, withoutReferences(value));
    return whole;
  });
  return { text, declared, values, unread };
}

function withCharacters(value: string | undefined): string | undefined {
  return value?.replace(/&#(x[\da-f]{1,5}|\d{1,6});/gi, (_, code) => String.fromCodePoint(Number(`0${code}`)));
}

/** An unknown name is left, and is refused where the declaration is checked. */
function withoutReferences(value: string): string {
  return value.replace(/&(#?)(\w+);/g, (whole, isCode: string, name: string) => {
    if (!isCode) return htmlEntity(name) ?? whole;
    const code = Number(`0${name}`);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    return code > 0 && code <= 0x10ffff && !isSurrogate ? String.fromCodePoint(code) : '\ufffd';
  });
}
