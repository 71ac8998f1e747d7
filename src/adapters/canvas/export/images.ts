// Pictures as definitions, each written once however often it is drawn.

import type { RectLike } from 'pathwright';
import { Rect } from 'pathwright';
import type { FullContext } from '../context.js';
import type { Mark } from '../record/mark.js';
import type { Picture } from '../record/pictures.js';
import { pngUrl } from './png.js';
import { element, reference, type Sheet } from './sheet.js';

export interface DrawnPicture {
  readonly id: string;
  /** The part that the definition holds, in the picture's pixels. */
  readonly box: RectLike;
}

export class Images {
  private readonly sheet: Sheet;
  private readonly paint: (marks: readonly Mark[], area: Rect) => string;
  private readonly known = new Map<Picture, Map<string, DrawnPicture | undefined>>();

  /** `paint` writes the marks of a canvas that has no pixels. */
  constructor(sheet: Sheet, paint: (marks: readonly Mark[], area: Rect) => string) {
    this.sheet = sheet;
    this.paint = paint;
  }

  /** At least the part that is asked for. Undefined if there is nothing to draw. */
  define(picture: Picture, part: RectLike): DrawnPicture | undefined {
    const whole = new Rect(0, 0, picture.width, picture.height);
    const box = picture.cut ? whole.intersection(Rect.from(part).roundOut()) : whole;
    const parts = this.known.get(picture) ?? new Map();
    const key = JSON.stringify(box);
    if (!parts.has(key))
      this.known.set(picture, parts.set(key, box.isEmpty ? undefined : this.write(picture, box, whole)));
    return parts.get(key);
  }

  private write(picture: Picture, box: Rect, whole: Rect): DrawnPicture | undefined {
    const { sheet } = this;
    const { marks, pixels, cut, url, width, height } = picture;
    if (marks) {
      const frame = reference(sheet.define('clipPath', {}, element('rect', sheet.attributes({ width, height }))));
      return { id: sheet.define('g', { 'clip-path': frame }, this.paint(marks as Mark[], whole)), box };
    }
    const data = pixels ? pngUrl(pixels, width, height) : cut && encoded(cut(box), box);
    if (data) return this.image(data, box);
    if (!url) sheet.warn('An image could not be read or kept, and is left out');
    else if (!url.startsWith('data:')) sheet.warn(`An image could not be read, so it is linked and not held: ${url}`);
    return url ? this.image(url, whole) : undefined;
  }

  private image(href: string, box: Rect): DrawnPicture {
    const { x, y, width, height } = box;
    const place = { x: x || undefined, y: y || undefined, width, height, preserveAspectRatio: 'none' };
    return { id: this.sheet.define('image', { ...place, href }), box };
  }
}

/** Undefined if the pixels are from another origin. */
function encoded(context: FullContext, { width, height }: RectLike): string | undefined {
  try {
    return context.canvas.toDataURL?.() ?? pngUrl(context.getImageData(0, 0, width, height).data, width, height);
  } catch (error) {
    if ((error as Error).name === 'SecurityError') return undefined;
    throw error;
  }
}
