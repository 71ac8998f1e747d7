// What each globalCompositeOperation keeps, as Porter and Duff define them. Hit tests and the export both read this.

/** Where one side stays: everywhere, nowhere, or only inside or outside the other. */
export type Kept = 'all' | 'none' | 'inside' | 'outside';

export interface Operator {
  /** The new paint. */
  readonly source: Kept;
  /** What was on the canvas before. */
  readonly backdrop: Kept;
  readonly isUnder?: boolean;
  /** The value of mix-blend-mode that mixes colors as it does. */
  readonly blend?: string;
}

export const SOURCE_OVER: Operator = { source: 'all', backdrop: 'all' };
export const ERASER: Operator = { source: 'none', backdrop: 'outside' };

const OPERATORS: Readonly<Record<string, Operator>> = {
  'source-over': SOURCE_OVER,
  'source-in': { source: 'inside', backdrop: 'none' },
  'source-out': { source: 'outside', backdrop: 'none' },
  'source-atop': { source: 'inside', backdrop: 'all' },
  'destination-over': { source: 'all', backdrop: 'all', isUnder: true },
  'destination-in': { source: 'none', backdrop: 'inside' },
  'destination-out': ERASER,
  'destination-atop': { source: 'outside', backdrop: 'inside', isUnder: true },
  xor: { source: 'outside', backdrop: 'outside' },
  copy: { source: 'all', backdrop: 'none' },
  lighter: { source: 'all', backdrop: 'all', blend: 'plus-lighter' },
};
const BLEND =
  /^(?:multiply|screen|overlay|darken|lighten|color(?:-dodge|-burn)?|(?:hard|soft)-light|difference|exclusion|hue|saturation|luminosity)$/;

export function operatorNamed(name: string): Operator | undefined {
  if (Object.hasOwn(OPERATORS, name)) return OPERATORS[name];
  return BLEND.test(name) ? { ...SOURCE_OVER, blend: name } : undefined;
}

/** Whether it changes the canvas even where the new paint is not. */
export function isUnbounded({ backdrop }: Operator): boolean {
  return backdrop === 'none' || backdrop === 'inside';
}

/** The share that stays, where the other side has this opacity. */
export function shareKept(kept: Kept, other: number): number {
  return kept === 'all' ? 1 : kept === 'none' ? 0 : kept === 'inside' ? other : 1 - other;
}
