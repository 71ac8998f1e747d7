// The file that is being written: its definitions, its warnings and its way with numbers.

import { round } from '../../../geom/stream/decimal-text.js';
import { digitsFor, numberText, sizeOf, toleranceFor } from '../../../svg/geometry/numbers.js';
import { escaped } from '../../../svg/xml/escape.js';
import type { FullContext } from '../context.js';
import type { Mark } from '../record/mark.js';
import type { CanvasWarning } from '../types.js';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** A hundredth of a pixel does not show, and more digits are for a small canvas that will be enlarged. */
const LEAST_DIGITS = 2;
/** Characters that XML cannot hold, even escaped. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

export class Sheet {
  readonly context: FullContext;
  /** The mark that is being written. */
  mark: Mark | undefined = undefined;
  readonly warnings = new Map<string, CanvasWarning>();
  private readonly digits: number;
  private readonly takenIds: Set<string>;
  private readonly idsByContent = new Map<string, string>();
  private readonly defined: string[] = [];

  constructor(context: FullContext, marks: readonly Mark[]) {
    this.context = context;
    this.digits = Math.max(LEAST_DIGITS, digitsFor(toleranceFor(Math.max(1, sizeOf(context.canvas)))));
    this.takenIds = new Set(marks.map(({ id }) => String(id)));
  }

  get definitions(): string {
    return this.defined.length > 0 ? element('defs', '', this.defined.join('')) : '';
  }

  warn(message: string): void {
    if (!this.warnings.has(message)) this.warnings.set(message, Object.freeze({ message, id: this.mark?.id }));
  }

  /** Gives the id, which comes from the content, so that several drawings can share a page. */
  define(name: string, attributes: Attributes, content: string = ''): string {
    const written = this.attributes(attributes);
    const key = name + written + content;
    let id = this.idsByContent.get(key);
    if (id) return id;
    id = name[0] + hashOf(key);
    while (this.takenIds.has(id)) id += '_';
    this.takenIds.add(id);
    this.idsByContent.set(key, id);
    this.defined.push(element(name, ` id="${id}"${written}`, content));
    return id;
  }

  /** Numbers are written to as many digits as renderers keep, and any that is undefined is left out. */
  attributes(attributes: Attributes): string {
    let written = '';
    for (const name in attributes) {
      const value = attributes[name];
      if (value !== undefined)
        written += ` ${name}="${typeof value === 'number' ? shortNumber(value) : this.text(value)}"`;
    }
    return written;
  }

  text(text: string): string {
    if (text.search(NOT_XML) < 0) return escaped(text);
    this.warn('Text holds a control character that XML cannot, which is left out');
    return escaped(text.replace(NOT_XML, ''));
  }

  /** For lengths that are drawn `scale` times larger. */
  digitsAt(scale: number): number {
    return scale === 1 ? this.digits : Math.min(20, Math.max(0, this.digits + Math.ceil(Math.log10(scale) - 1e-9)));
  }

  rounded(length: number, scale: number = 1): number {
    return round(length, 10 ** this.digitsAt(scale));
  }
}

export function element(name: string, attributes: string, content: string = ''): string {
  return content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`;
}

export function reference(id: string): string {
  return `url(#${id})`;
}

function shortNumber(value: number): string {
  const text = String(value);
  return (text.length > 9 ? numberText(value) : text).replace(/^(-?)0\./, '$1.');
}

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
