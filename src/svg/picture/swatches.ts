import { matrixText } from '../geometry/numbers.js';
import { type Color, colorKey, dependsOnPage, hexOf, parseColor } from '../style/values/color.js';
import type { Gradient, Swatch, Tint } from './picture.js';

/** Gives each paint of one picture its swatch. */
export class Swatches {
  private readonly byKey = new Map<string, Swatch>();

  ofColor(text: string, color: Color): Tint {
    const isKnown = !dependsOnPage(text);
    // What the page decides cannot be parted from its alpha.
    const own = isKnown ? { ...color, alpha: 1 } : color;
    const spelling = isKnown && color.alpha < 1 ? hexOf(color) : text;
    return {
      swatch: this.intern(isKnown ? hexOf(color) : text.toLowerCase(), { text: spelling, color: own }),
      opacity: color.alpha,
    };
  }

  /** Undefined for a gradient that paints nothing. */
  ofGradient(text: string, gradient: Gradient): Tint | undefined {
    const { server, layout, stops } = gradient;
    const looks = stops.map(({ offset, text, color }) => [offset, colorKey(text), color.alpha]);
    if (stops.length === 0 || !layout.transform.isInvertible) return undefined;
    if (looks.every(([, key, alpha]) => key === looks[0][1] && alpha === looks[0][2])) {
      const [{ text: first, color }] = stops;
      return { ...this.ofColor(first, parseColor(first) ?? color), opacity: color.alpha };
    }
    const mean = (read: (color: Color) => number): number =>
      stops.reduce((sum, { color }) => sum + read(color), 0) / stops.length;
    const color = {
      channels: [0, 1, 2].map((i) => mean(({ channels }) => channels[i])),
      alpha: mean(({ alpha }) => alpha),
    };
    const key = JSON.stringify([
      server.element.tag,
      server.get('spreadMethod'),
      layout.values,
      matrixText(layout.transform),
      looks,
    ]);
    return { swatch: this.intern(key, { text, color, gradient }), opacity: color.alpha };
  }

  /** A pattern that is not expanded, which is taken for a solid color. */
  ofPattern(text: string, color: Color): Tint {
    return { swatch: this.intern(text, { text, color: { ...color, alpha: 1 } }), opacity: 1 };
  }

  private intern(key: string, looks: Omit<Swatch, 'order'>): Swatch {
    const swatch = this.byKey.get(key) ?? { ...looks, order: this.byKey.size };
    this.byKey.set(key, swatch);
    return swatch;
  }
}
