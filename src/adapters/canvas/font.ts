/** The parts of a context's `font`. */
export interface CanvasFont {
  readonly style: string | undefined;
  readonly variant: string | undefined;
  readonly weight: string | undefined;
  readonly stretch: string | undefined;
  readonly size: string;
  readonly family: string;
}

const FONT = /^(.*?)(?<![^\s])([\d.]+(?:e[+-]?\d+)?(?!deg)[a-z%]+)(?:\s*\/\s*\S+)?\s+(.+)$/s;

/** A context has checked the value and given it a size in numbers, so this needs no CSS parser. */
export function readCanvasFont(font: string): CanvasFont {
  const [, keywords = '', size = '10px', family = 'sans-serif'] = FONT.exec(font) ?? [];
  const find = (kind: RegExp): string | undefined => keywords.split(/\s+/).find((keyword) => kind.test(keyword));
  return {
    style: find(/^(?:italic|oblique)$/),
    variant: find(/^small-caps$/),
    weight: find(/^(?:bold|bolder|lighter|\d+)$/),
    stretch: find(/condensed$|expanded$/),
    size,
    family,
  };
}
