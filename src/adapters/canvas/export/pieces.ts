// One mark as one element.

import { compactPathData, Rect } from 'pathwright';
import { applyMatrix } from '../../../geom/matrix.js';
import { IDENTITY, isEven, stretchOf } from '../../../svg/geometry/matrices.js';
import { matrixText } from '../../../svg/geometry/numbers.js';
import type { Figure } from '../figure.js';
import type { Mark, Placement } from '../record/mark.js';
import { strokePenOf } from '../record/mark.js';
import type { Images } from './images.js';
import type { Piece } from './nesting.js';
import { paintAttributes, penAttributes } from './paint.js';
import { element, reference, type Sheet } from './sheet.js';
import { textPiece } from './text.js';

const UNREADABLE_PATH = 'A Path2D cannot be read, so it is left out. Call recordPath2D(globalThis) before it is made';

export class Pieces {
  private readonly sheet: Sheet;
  private readonly images: Images;

  constructor(sheet: Sheet, images: Images) {
    this.sheet = sheet;
    this.images = images;
  }

  /** Undefined if it paints nothing. `fill` is a fill of the same figure, to go under a stroke in the same element. */
  of(mark: Mark, tint?: string, fill?: Mark): Piece | undefined {
    const { sheet } = this;
    const { figure, label, image, transform } = mark;
    if (image) return this.image(mark, image);
    const [under, paint] = [fill, mark].map((each) => each && paintAttributes(sheet, each, this.images, tint));
    if (!paint) return fill && this.of(fill, tint);
    const pen = strokePenOf(mark);
    // Where it changes nothing, the transform goes into the numbers, which is shorter and suits cutters.
    const isBaked = !label && !mark.server && !fill?.server && (!pen || isEven(transform));
    const piece = label ? textPiece(sheet, label, transform) : this.outline(figure, isBaked);
    const fillRule = (fill ?? mark).figure?.fillRule === 'evenodd' ? 'evenodd' : undefined;
    const line = pen && penAttributes(pen, isBaked ? stretchOf(transform) : 1);
    const shared = sheet.attributes({ ...paint, ...under, 'fill-rule': fillRule, ...line });
    return piece && { ...piece, shared: shared + piece.shared };
  }

  /** With no paint. It is in the canvas's pixels if `isBaked`. */
  outline(figure: Figure | undefined, isBaked: boolean): Piece | undefined {
    const { sheet } = this;
    if (!figure) sheet.warn(UNREADABLE_PATH);
    if (!figure || figure.isPoint) return undefined;
    const [baked, kept] = isBaked ? [figure.transform, IDENTITY] : [IDENTITY, figure.transform];
    const scale = stretchOf(kept);
    const transform = matrixText(kept);
    const { circle } = figure;
    if (circle && isEven(baked) && baked.a > 0 && baked.b === 0 && baked.d > 0) {
      const { x, y } = applyMatrix(baked, circle.x, circle.y);
      const [cx, cy, r] = [x, y, circle.radius * baked.a].map((length) => sheet.rounded(length, scale));
      return { name: 'circle', shared: '', own: sheet.attributes({ cx, cy, r, transform }) };
    }
    const d = compactPathData(baked.isIdentity ? figure.path : figure.path.transform(baked), {
      precision: sheet.digitsAt(scale),
    });
    return { name: 'path', shared: '', own: ` d="${d}"${sheet.attributes({ transform })}` };
  }

  private image(mark: Mark, { picture, from, to, isSmooth }: Placement): Piece | undefined {
    const { sheet } = this;
    const drawn = mark.opacity > 0 ? this.images.define(picture, from) : undefined;
    if (!drawn) return undefined;
    const placed = mark.transform.translate(to.x, to.y).scale(to.width / from.width, to.height / from.height);
    const { x, y, width, height } = from;
    const cut = !Rect.from(from).containsRect(drawn.box) && element('rect', sheet.attributes({ x, y, width, height }));
    const own = sheet.attributes({
      href: `#${drawn.id}`,
      transform: matrixText(placed.translate(-x, -y)),
      'clip-path': cut ? reference(sheet.define('clipPath', {}, cut)) : undefined,
      opacity: mark.opacity < 1 ? mark.opacity : undefined,
    });
    return { name: 'use', shared: isSmooth || picture.marks ? '' : ' style="image-rendering:pixelated"', own };
  }
}
