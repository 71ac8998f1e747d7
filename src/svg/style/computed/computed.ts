// From the values declared on an element to those in force there: inheritance, keywords, variables and font size.

import { CSS_WIDE, PROPERTIES } from '../properties/properties.js';
import { expandShorthand, SHORTHANDS } from '../properties/shorthands.js';
import { inDarkScheme } from '../values/color.js';
import { type FontSize, fontSizeOf, INITIAL_FONT_SIZE } from '../values/font-size.js';
import { partsOf, textOf } from '../values/tokens.js';
import { Variables, withLastFallback } from '../values/variables.js';

type Values = ReadonlyMap<string, string>;

const NOTHING: Values = new Map();
const INITIAL_VALUES: readonly string[] = [...PROPERTIES.values()]
  .sort((a, b) => a.index - b.index)
  .map(({ initial }) => initial);
const COLORS = ['fill', 'stroke', 'color', 'stop-color', 'text-shadow'];

/** Elements that declare the same under one style share theirs, and with it all that `perStyle` has worked out. */
export class Style {
  readonly fontSize: number;
  /** The values that turned out invalid once their variables were filled in, by property. */
  invalid: Values = NOTHING;
  /** For `perStyle`. */
  readonly derived: unknown[] = [];
  readonly declared: Values;
  /** Whether it declares a variable, or a property that is not read. */
  hasUnread = false;
  private readonly parent: Style | undefined;
  private readonly variables: Variables;
  /** The font size of the topmost element. */
  private readonly rem: number;
  private readonly sizing: FontSize;
  /** Whether its color-scheme rules out a light one. */
  private readonly isDark: boolean;
  /** The computed values of the properties that the element sets. It is `declared` itself until one differs. */
  private own: Values;
  /** The value that each property has unless the element sets it, by the property's index. */
  private readonly inherited: readonly string[];
  /** The same for its children. */
  private bequest: readonly string[] | undefined = undefined;
  private children: Map<Values, Style> | undefined = undefined;
  /** Whether a value here, or in a style around this one, refers to a variable. */
  usesVariables: boolean;

  /** `declared` holds the valid declarations that won the cascade on one element. */
  constructor(declared: Values, parent?: Style) {
    this.declared = this.own = declared;
    this.parent = parent;
    this.variables = parent && !hasVariables(declared) ? parent.variables : new Variables(declared, parent?.variables);
    this.usesVariables = !!parent?.usesVariables;
    this.inherited = parent?.handedDown() ?? INITIAL_VALUES;
    declared.forEach(this.specify, this);
    this.isDark = this.own.has('color-scheme')
      ? /^(?!.*light).*dark/i.test(this.get('color-scheme'))
      : !!parent?.isDark;
    if (this.isDark) this.darkenColors();
    this.sizing = parent?.sizing ?? INITIAL_FONT_SIZE;
    if (parent && (this.own.has('font-size') || this.own.has('font-family')))
      this.sizing = fontSizeOf(this.own.get('font-size'), this.get('font-family'), parent.sizing, parent.rem);
    this.fontSize = this.sizing.pixels;
    this.rem = parent?.parent ? parent.rem : this.fontSize;
    this.own.forEach(this.compute, this);
  }

  /** The style of an element inside this one. */
  child(declared: Values): Style {
    const { parent } = this;
    if (parent?.parent) {
      if (this.declared.size + declared.size === 0) return this;
      // Most groups only place their content, which then looks as it would in any other such group.
      if (this.declared.size === 1 && this.declared.has('transform') && !takesTransform(declared))
        return parent.child(NOTHING).child(declared);
    }
    const key = declared.size > 0 ? declared : NOTHING;
    this.children ??= new Map();
    let style = this.children.get(key);
    if (!style) {
      style = new Style(key, this);
      this.children.set(key, style);
    }
    return style;
  }

  /** The value in force. */
  get(name: string): string {
    const own = this.own.get(name);
    if (own !== undefined) return own;
    const property = PROPERTIES.get(name);
    return property ? this.inherited[property.index] : '';
  }

  /** The value in force, with its variables as they were written if they mean here what they meant there. */
  written(name: string): string {
    if (!this.usesVariables) return this.get(name);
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

  private handedDown(): readonly string[] {
    if (!this.bequest) {
      let values: string[] | undefined;
      this.own.forEach((value, name) => {
        const property = PROPERTIES.get(name);
        if (!property?.inherited) return;
        values ??= this.inherited.slice();
        values[property.index] = value;
      });
      this.bequest = values ?? this.inherited;
    }
    return this.bequest;
  }

  /** Takes in a declaration, with its variables and CSS-wide keywords resolved. */
  private specify(value: string, name: string): void {
    const hasVariable = value.includes('var(');
    this.usesVariables ||= hasVariable;
    const property = PROPERTIES.get(name);
    this.hasUnread ||= !property;
    if (!property) return;
    const filled = hasVariable ? this.fillIn(name, value) : value;
    if (filled === undefined) this.invalid = new Map(this.invalid).set(name, this.fill(value) ?? value);
    if (filled === undefined || CSS_WIDE.test(filled)) this.set(name, this.wideValue(name, filled ?? 'unset'));
    else if (filled !== value) this.set(name, filled);
  }

  private compute(value: string, name: string): void {
    const computed = PROPERTIES.get(name)?.compute(value, this.fontSize, this.parent) ?? value;
    if (computed !== value) this.set(name, computed);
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

let slots = 0;

/** Makes a function of a style remember its result. */
export function perStyle<T>(work: (style: Style) => T): (style: Style) => T {
  const slot = slots++;
  return (style) => {
    style.derived[slot] ??= work(style);
    return style.derived[slot] as T;
  };
}

/** Whether an element may inherit its parent's transform. */
function takesTransform(declared: Values): boolean {
  return /inherit|var\(/i.test(declared.get('transform') ?? '');
}

function hasVariables(declared: Values): boolean {
  for (const name of declared.keys()) if (name.startsWith('--')) return true;
  return false;
}
