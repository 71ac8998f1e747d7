// CSS lengths, percentages and angles, with calc().

/** The size that percentages refer to. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** What rem and the viewport units refer to. */
export interface RootSizes extends Viewport {
  readonly fontSize: number;
}

export const DEFAULT_FONT_SIZE = 16;
export const NUMBER = '[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]?\\d+)?';

const DIMENSION = new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i');
const CALC_TOKEN = new RegExp(`${NUMBER}(?:[a-z]+|%)?|(?:calc)?\\(|\\S`, 'gi');
/** Longer expressions are refused, which bounds the recursion. */
const MAX_CALC_LENGTH = 1000;
const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);
/** In ems. With no font at hand, these are the fallbacks that CSS gives. */
const FONT_UNITS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5, ic: 1, cap: 0.7, lh: 1.2 }));
const DEGREES = new Map(Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));

/** Resolves lengths to user units. A missing or invalid length gives undefined. */
export class Lengths {
  readonly viewport: Viewport;
  readonly fontSize: number;
  readonly root: RootSizes;

  constructor(viewport: Viewport, fontSize: number, root?: RootSizes) {
    this.viewport = viewport;
    this.fontSize = fontSize;
    this.root = root ?? { width: viewport.width, height: viewport.height, fontSize: DEFAULT_FONT_SIZE };
  }

  x(text: string | null | undefined): number | undefined {
    return this.resolve(text, this.viewport.width);
  }

  y(text: string | null | undefined): number | undefined {
    return this.resolve(text, this.viewport.height);
  }

  /** For radii and stroke widths, which lie along neither axis. */
  diagonal(text: string | null | undefined): number | undefined {
    const { width, height } = this.viewport;
    return this.resolve(text, Math.sqrt((width * width + height * height) / 2));
  }

  /** `whole` is what 100% stands for. */
  resolve(text: string | null | undefined, whole: number): number | undefined {
    if (!text) return undefined;
    const read = (token: string): number => dimension(token, (unit) => this.sizeOf(unit, whole));
    const value = text.includes('(') ? calculate(text, read) : read(text.trim());
    return Number.isFinite(value) ? value : undefined;
  }

  within(viewport: Viewport): Lengths {
    return new Lengths(viewport, this.fontSize, this.root);
  }

  withFontSize(fontSize: number): Lengths {
    return fontSize === this.fontSize ? this : new Lengths(this.viewport, fontSize, this.root);
  }

  private sizeOf(unit: string, whole: number): number | undefined {
    if (unit === '%') return whole / 100;
    const { width, height, fontSize } = this.root;
    if (unit === 'vw' || unit === 'vi') return width / 100;
    if (unit === 'vh' || unit === 'vb') return height / 100;
    if (unit === 'vmin') return Math.min(width, height) / 100;
    if (unit === 'vmax') return Math.max(width, height) / 100;
    const size = unit[0] === 'r' ? fontSize : this.fontSize;
    return PIXELS.get(unit) ?? size * (FONT_UNITS.get(unit.replace(/^r/, '')) ?? Number.NaN);
  }
}

/** Whether a length is measured by a font's glyphs or lines, which only a renderer knows. */
export function needsFontMetrics(text: string): boolean {
  return /\dr?(?:ex|ch|ic|cap|lh)\b/i.test(text);
}

/** Whether a length is a share of the window. */
export function needsWindow(text: string): boolean {
  return /\dv(?:[whib]|min|max)\b/i.test(text);
}

/** A plain number with its unit, which is in lower case and may be empty. */
export function parseDimension(text: string): { value: number; unit: string } | undefined {
  const match = DIMENSION.exec(text.trim());
  return match ? { value: Number(match[1]), unit: match[2].toLowerCase() } : undefined;
}

/** In pixels, at 96 to the inch. Undefined unless the unit is absolute, as `mm` is. */
export function absoluteLength(text: string): number | undefined {
  const { value = 0, unit = '%' } = parseDimension(text) ?? {};
  const pixels = PIXELS.get(unit);
  return pixels && value * pixels;
}

/** In degrees. */
export function parseAngle(text: string): number | undefined {
  const degrees = dimension(text.trim(), (unit) => DEGREES.get(unit));
  return Number.isFinite(degrees) ? degrees : undefined;
}

/** Splits at commas and white space, but not inside brackets. */
export function splitList(text: string): string[] {
  const parts = text.match(/[^\s,]+/g) ?? [];
  if (!text.includes('(')) return parts;
  const items: string[] = [];
  let depth = 0;
  for (const part of parts) {
    if (depth > 0) items[items.length - 1] += ` ${part}`;
    else items.push(part);
    depth += part.split('(').length - part.split(')').length;
  }
  return items;
}

function dimension(text: string, sizeOf: (unit: string) => number | undefined): number {
  const match = DIMENSION.exec(text);
  if (!match) return Number.NaN;
  return match[2] ? Number(match[1]) * (sizeOf(match[2].toLowerCase()) ?? Number.NaN) : Number(match[1]);
}

function calculate(text: string, read: (token: string) => number): number {
  if (text.length > MAX_CALC_LENGTH || !/^\s*calc\(/i.test(text)) return Number.NaN;
  const tokens = text.match(CALC_TOKEN) ?? [];
  let at = 0;
  const factor = (): number => {
    const token = tokens[at++] ?? '';
    if (!token.endsWith('(')) return read(token);
    let sum = term();
    while (tokens[at] === '+' || tokens[at] === '-') sum += tokens[at++] === '+' ? term() : -term();
    return tokens[at++] === ')' ? sum : Number.NaN;
  };
  const term = (): number => {
    let product = factor();
    while (tokens[at] === '*' || tokens[at] === '/') product *= tokens[at++] === '*' ? factor() : 1 / factor();
    return product;
  };
  const value = factor();
  return at === tokens.length ? value : Number.NaN;
}
