// A pattern as fills: the ink of one tile, repeated over the area to be painted.

import { Matrix, PathBuilder, Rect, toPath } from 'pathwright';
import { transformBox } from '../geometry/boxes.js';
import { compose, IDENTITY } from '../geometry/matrices.js';
import { moved } from '../geometry/paths.js';
import { MAX_PATTERN_DEPTH, MAX_PATTERN_SEGMENTS } from '../limits.js';
import type { Color } from '../style/values/color.js';
import type { PaintServer } from '../tree/features/paint-server.js';
import { parseViewBox, viewBoxTransform } from '../tree/features/viewport.js';
import type { TreeNode } from '../tree/node.js';
import type { XmlElement } from '../xml/element.js';
import { clippedTo, type Fill, type Painting } from './picture.js';
import { type Ink, visibleInks } from './visibility.js';

export interface PatternUse {
  readonly server: PaintServer;
  /** The box that lays it out, and the way from that box's units to the picture's. */
  readonly box: Rect;
  readonly matrix: Matrix;
  /** In the picture's units. */
  readonly area: Rect;
  readonly tolerance: number;
  readonly node: TreeNode;
}

export class Patterns {
  private readonly painting: Painting;
  private readonly open = new Set<XmlElement>();
  private segmentsLeft = MAX_PATTERN_SEGMENTS;

  constructor(painting: Painting) {
    this.painting = painting;
  }

  /** The fills that cover the area. Past the limit, only the color to paint it with. */
  expand({ server, box, matrix, area, tolerance, node }: PatternUse): Fill[] | Color {
    const { values, transform } = server.layoutIn(box);
    const { x, y, width, height } = values;
    const toPicture = compose(matrix, transform).translate(x, y);
    if (!toPicture.isInvertible) return [];
    const tile = this.tileOf(server, box, new Rect(0, 0, width, height), toPicture, tolerance);
    if (tile.length === 0) return [];

    const range = transformBox(area, toPicture.inverse());
    const [left, top] = [Math.floor(range.x / width), Math.floor(range.y / height)];
    const [columns, rows] = [Math.ceil(range.maxX / width) - left, Math.ceil(range.maxY / height) - top];
    const segments = columns * rows * tile.reduce((sum, { path }) => sum + [...path].length, 0);
    if (!(segments <= this.segmentsLeft)) return tile[0].swatch.color;
    this.segmentsLeft -= segments;

    const { a, b, c, d } = toPicture;
    return tile.map(({ swatch, opacity, path }) => {
      const builder = new PathBuilder();
      for (let row = top; row < top + rows; row++)
        for (let column = left; column < left + columns; column++)
          builder.add(
            path.transform(
              new Matrix(1, 0, 0, 1, a * column * width + c * row * height, b * column * width + d * row * height),
            ),
          );
      return { swatch, opacity, regions: [builder.toPath()], node };
    });
  }

  private tileOf(server: PaintServer, box: Rect, frame: Rect, toPicture: Matrix, tolerance: number): Ink[] {
    const { painting, open } = this;
    const owner = server.tile;
    // A pattern that is painted with itself paints nothing there.
    if (!owner || open.has(owner)) return [];
    const viewBox = parseViewBox(server.get('viewBox') ?? null);
    const toFrame = server.isContentInBoxUnits
      ? IDENTITY.scale(box.width, box.height)
      : viewBoxTransform(viewBox, server.get('preserveAspectRatio') ?? null, frame);
    if (open.size >= MAX_PATTERN_DEPTH)
      throw new RangeError(`patterns nest deeper than the limit of ${MAX_PATTERN_DEPTH}`);
    open.add(owner);
    const items = painting.contentOf(painting.tree.definition(owner), toPicture.multiply(toFrame), tolerance);
    open.delete(owner);
    return visibleInks(clippedTo(items, moved(toPath(frame), toPicture)), tolerance);
  }
}
