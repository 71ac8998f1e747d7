// From the values declared on an element to those in force there: inheritance, keywords, variables and font size.
import { parseFontStretch, parseFontWeight } from './fonts.js';
import { DEFAULT_FONT_SIZE, Lengths, splitList } from './length.js';
import { FONT_SIZES, PROPERTIES } from './properties.js';

type Values = ReadonlyMap<string, string>;

/** An innermost var(), with its name and fallback. */
const VARIABLE = /var\(\s*(--[^\s,()]+)\s*(?:,((?:[^()]|(?<!var)\([^()]*\))*))?\)/g;
/** Variables that refer to each other are followed this deep and to this length, which ends cycles and explosions. */
const MAX_VARIABLE_DEPTH = 16;
const MAX_VALUE_LENGTH = 10_000;
const FONT_STEP = 1.2;
const STROKE_LENGTH = /^stroke-(?:width|dash)/;

export class Style {
  readonly fontSize: number;
  private readonly own: Values;
  private readonly parent: Style | undefined;

  constructor(own: Values, fontSize: number, parent?: Style) {
    this.own = own;
    this.fontSize = fontSize;
    this.parent = parent;
  }

  /** The value in force, with variables filled in. */
  get(name: string): string {
    const property = PROPERTIES.get(name);
    const source = this.sourceOf(name, property?.inherited ?? false);
    const value = source?.own.get(name);
    if (!source || value === undefined) return property?.initial ?? '';
    if (!value.includes('var(')) return value;
    const filled = source.fillVariables(value).trim();
    if (!filled.includes('var(') && (property?.accepts(filled) ?? true)) return filled;
    // A paint is a color that the page around the file may supply.
    if (name === 'fill' || name === 'stroke') return value;
    return property?.inherited && source.parent ? source.parent.get(name) : (property?.initial ?? '');
  }

  /** The value in force as it was written, variables and all. */
  written(name: string): string {
    const property = PROPERTIES.get(name);
    return this.sourceOf(name, property?.inherited ?? false)?.own.get(name) ?? property?.initial ?? '';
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

  private fillVariables(value: string): string {
    let text = value;
    for (let depth = 0; depth < MAX_VARIABLE_DEPTH && text.includes('var('); depth++) {
      let room = MAX_VALUE_LENGTH - text.length;
      text = text.replace(VARIABLE, (whole: string, name: string, fallback?: string) => {
        const filling = this.sourceOf(name, true)?.own.get(name) ?? fallback ?? whole;
        room -= filling.length;
        return room < 0 ? whole : filling;
      });
    }
    return text;
  }
}

export const INITIAL_STYLE: Style = new Style(new Map(), DEFAULT_FONT_SIZE);

/** `declared` holds the valid declarations that won the cascade on one element. */
export function computeStyle(declared: Values, parent: Style): Style {
  let own: Map<string, string> | undefined;
  const fontSize = fontSizeOf(declared.get('font-size'), parent.fontSize);
  for (const [name, value] of declared) {
    const computed = computeValue(name, value, parent, fontSize);
    if (computed === value) continue;
    own ??= new Map(declared);
    if (computed === undefined) own.delete(name);
    else own.set(name, computed);
  }
  return new Style(own ?? declared, fontSize, parent);
}

function computeValue(name: string, value: string, parent: Style, fontSize: number): string | undefined {
  const property = PROPERTIES.get(name);
  if (!property || value.includes('var(')) return value;
  const keyword = value.toLowerCase();
  if (keyword === 'inherit') return property.inherited ? undefined : parent.get(name);
  if (keyword === 'unset' || keyword === 'revert' || (name === 'color' && keyword === 'currentcolor')) return undefined;
  if (keyword === 'initial') return property.initial;
  if (name === 'font-size') return `${fontSize}px`;
  if (name === 'font-weight') return String(parseFontWeight(value, Number(parent.get(name))));
  if (name === 'font-stretch') return `${parseFontStretch(value)}%`;
  if (name === 'font-style') return keyword;
  if (name.endsWith('-spacing'))
    return `${new Lengths({ width: fontSize, height: fontSize }, fontSize).x(value) ?? 0}px`;
  // Ems are inherited as the length they come to where they are declared.
  if (value.includes('em') && STROKE_LENGTH.test(name))
    return splitList(value)
      .map((item) => (/\dem$/.test(item) ? Number.parseFloat(item) * fontSize : item))
      .join(' ');
  return property.isKeyword || keyword === 'none' ? keyword : value;
}

function fontSizeOf(value: string | undefined, inherited: number): number {
  if (value === undefined) return inherited;
  if (value === 'larger' || value === 'smaller') return inherited * FONT_STEP ** (value === 'larger' ? 1 : -1);
  const named = FONT_SIZES.get(value === 'initial' ? 'medium' : value);
  if (named) return named * DEFAULT_FONT_SIZE;
  return new Lengths({ width: inherited, height: inherited }, inherited).x(value) ?? inherited;
}
