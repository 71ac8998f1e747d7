// From the values declared on an element to those in force there: inheritance, keywords, variables and font size.

import { CSS_WIDE, PROPERTIES } from '../properties/properties.js';
import { expandShorthand, SHORTHANDS } from '../properties/shorthands.js';
import { inDarkScheme } from '../values/color.js';
import { type FontSize, fontSizeOf, INITIAL_FONT_SIZE } from '../values/font-size.js';
import { partsOf, textOf } from '../values/tokens.js';
import { Variables, withLastFallback } from '../values/variables.js';

type Values = ReadonlyMap<string, string>;

const NOTHING: Values = new Map();
const COLORS = ['fill', 'stroke', 'color', 'stop-color', 'text-shadow'];

export class Style {
  readonly fontSize: number;
  /** The values that turned out invalid once their variables were filled in, by property. */
  readonly invalid: Values = NOTHING;
  private readonly declared: Values;
  private readonly parent: Style | undefined;
  private readonly variables: Variables;
  /** The font size of the topmost element. */
  private readonly rem: number;
  private readonly sizing: FontSize;
  /** Whether its color-scheme rules out a light one. */
  private readonly isDark: boolean;
  /** The computed values of the properties that the element sets. It is `declared` itself until one differs. */
  private own: Values;

  /** `declared` holds the valid declarations that won the cascade on one element. */
  constructor(declared: Values, parent?: Style) {
    this.declared = this.own = declared;
    this.parent = parent;
    this.variables = parent && !hasVariables(declared) ? parent.variables : new Variables(declared, parent?.variables);
    for (const [name, value] of declared) {
      if (!PROPERTIES.has(name)) continue;
      const filled = value.includes('var(') ? this.fillIn(name, value) : value;
      if (filled === undefined) this.invalid = new Map(this.invalid).set(name, this.fill(value) ?? value);
      if (filled === undefined || CSS_WIDE.test(filled)) this.set(name, this.wideValue(name, filled ?? 'unset'));
      else if (filled !== value) this.set(name, filled);
    }
    this.isDark = this.own.has('color-scheme')
      ? /^(?!.*light).*dark/i.test(this.get('color-scheme'))
      : !!parent?.isDark;
    if (this.isDark) this.darkenColors();
    this.sizing = parent?.sizing ?? INITIAL_FONT_SIZE;
    if (parent && (this.own.has('font-size') || this.own.has('font-family')))
      this.sizing = fontSizeOf(this.own.get('font-size'), this.get('font-family'), parent.sizing, parent.rem);
    this.fontSize = this.sizing.pixels;
    this.rem = parent?.parent ? parent.rem : this.fontSize;
    for (const [name, value] of this.own) {
      const computed = PROPERTIES.get(name)?.compute(value, this.fontSize, parent) ?? value;
      if (computed !== value) this.set(name, computed);
    }
  }

  /** The value in force. */
  get(name: string): string {
    const property = PROPERTIES.get(name);
    return this.sourceOf(name, property?.inherited ?? false)?.own.get(name) ?? property?.initial ?? '';
  }

  /** The value in force, with its variables as they were written if they mean here what they meant there. */
  written(name: string): string {
    const source = this.sourceOf(name, PROPERTIES.get(name)?.inherited ?? false);
    const text = source?.declared.get(name);
    if (!source || !text?.includes('var(') || source.shorthandOf(name)) return this.get(name);
    const filled = source.fill(text);
    if (filled === undefined && (name === 'fill' || name === 'stroke')) return this.get(name);
    const isPortable = this.fill(text) === filled && (this.fontSize === source.fontSize || !/\dem/i.test(filled ?? ''));
    return isPortable && name !== 'font-size' ? text : this.get(name);
  }

  /** Text with its variables filled in. Undefined if one has neither a value nor a fallback. */
  fill(text: string): string | undefined {
    const filled = this.variables.fill(text);
    return filled === undefined || filled === text ? filled : textOf(partsOf(filled));
  }

  /** Whether the element itself sets the property. */
  has(name: string): boolean {
    return this.own.has(name);
  }

  /** Whether the element or one around it sets the property. */
  inherits(name: string): boolean {
    return this.sourceOf(name, true) !== undefined;
  }

  private sourceOf(name: string, inherited: boolean): Style | undefined {
    let style: Style | undefined = this;
    while (style && !style.own.has(name)) style = inherited ? style.parent : undefined;
    return style;
  }

  private set(name: string, value: string | undefined): void {
    if (this.own.get(name) === value) return;
    const own = this.own === this.declared ? new Map(this.own) : (this.own as Map<string, string>);
    if (value === undefined) own.delete(name);
    else own.set(name, value);
    this.own = own;
  }

  /** Undefined if the value then is invalid. */
  private fillIn(name: string, value: string): string | undefined {
    const filled = this.fill(value);
    if (filled === undefined) return name === 'fill' || name === 'stroke' ? this.openPaint(name, value) : 'unset';
    if (CSS_WIDE.test(filled)) return filled;
    const shorthand = this.shorthandOf(name);
    if (shorthand) return expandShorthand(shorthand, filled)?.get(name);
    return PROPERTIES.get(name)?.accepts(filled) ? filled : undefined;
  }

  /** A paint whose variable has no value is inherited. It keeps the variable, which a page round the file may yet set. */
  private openPaint(name: string, value: string): string | undefined {
    const inherited = (this.parent ?? INITIAL_STYLE).get(name);
    return /^(?:url\(|context-)/i.test(inherited) ? undefined : withLastFallback(value, inherited);
  }

  private darkenColors(): void {
    for (const name of COLORS) if (this.own.has(name)) this.set(name, inDarkScheme(this.get(name)));
    // The root's text takes the scheme's color.
    if (!this.parent?.parent && !this.own.has('color')) this.set('color', 'white');
  }

  /** The shorthand that a property has its value from, where that has variables. */
  private shorthandOf(name: string): string | undefined {
    for (const [shorthand, { longhands }] of SHORTHANDS)
      if (this.declared.get(shorthand) === this.declared.get(name) && longhands.includes(name)) return shorthand;
    return undefined;
  }

  /** Undefined where the element may as well not set the property. */
  private wideValue(name: string, value: string): string | undefined {
    const property = PROPERTIES.get(name);
    const keyword = value.toLowerCase();
    if (keyword === 'initial') return name === 'font-size' ? 'medium' : property?.initial;
    if (property?.inherited) return undefined;
    if (keyword === 'inherit') return this.parent?.get(name);
    // The browser's own sheet gives viewports an overflow.
    return name === 'overflow' && keyword !== 'unset' ? undefined : property?.initial;
  }
}

export const INITIAL_STYLE: Style = new Style(NOTHING);

function hasVariables(declared: Values): boolean {
  for (const name of declared.keys()) if (name.startsWith('--')) return true;
  return false;
}
