import { Rect } from 'pathwright';
import { IDENTITY } from '../../geometry/matrices.js';
import { MARKER_PROPERTIES } from '../../style/properties/shorthands.js';
import { parseAngle } from '../../style/values/length.js';
import type { XmlElement } from '../../xml/element.js';
import type { Builder } from '../builder.js';
import { looksOf } from '../looks.js';
import { Draft, isNonScaling } from '../node.js';
import { toPixelsSoFar } from '../stroke-regions.js';
import { fillViewport } from './containers.js';
import { LOST } from './effects.js';
import { geometryText } from './shape-path.js';
import { type Vertex, verticesOf } from './vertices.js';
import { viewportIn } from './viewport.js';

/** Browsers put markers on these shapes only. */
const MARKABLE = /^(?:path|line|polyline|polygon)$/;
const DEFAULT_SIZE = 3;

/** Adds a child to a shape for each marker on it. */
export function addMarkers(builder: Builder, shape: Draft, scale: number): void {
  const { element, style, path } = shape;
  if (shape.isInClip || !looksOf(style).isMarked) return;
  if (!MARKABLE.test(element.localName)) return;
  const [start, mid, end] = MARKER_PROPERTIES.map((name) => {
    const marker = builder.linked(shape, name, 'marker');
    if (!marker || builder.isCycle(shape, marker)) return undefined;
    if (!builder.isLost(marker)) return marker;
    builder.fix(shape, `has a ${name} ${LOST}`);
    return undefined;
  });
  const vertices = verticesOf(path, element.localName === 'path' ? geometryText(element, style, 'd') : null);
  for (const [i, vertex] of vertices.entries()) {
    const isLast = i === vertices.length - 1;
    if (start && i === 0) place(builder, shape, start, vertex, true, scale);
    if (mid && i > 0 && !isLast) {
      // The first shows what each of the others will cost.
      const alike = i === 1 ? vertices.length - 2 : 1;
      builder.repeating(mid, alike, () => place(builder, shape, mid, vertex, false, scale));
    }
    if (end && isLast) place(builder, shape, end, vertex, false, scale);
  }
}

function place(builder: Builder, shape: Draft, marker: XmlElement, at: Vertex, isStart: boolean, scale: number): void {
  const { style, lengths } = builder.settingOf(marker);
  const width = lengths.x(marker.getAttribute('markerWidth')) ?? DEFAULT_SIZE;
  const height = lengths.y(marker.getAttribute('markerHeight')) ?? DEFAULT_SIZE;
  const viewport = viewportIn(new Rect(0, 0, Math.max(0, width), Math.max(0, height)), marker);
  const size = marker.getAttribute('markerUnits') === 'userSpaceOnUse' ? 1 : penWidth(builder, shape);
  const orient = marker.getAttribute('orient')?.trim() ?? '';
  const turn = orient === 'auto-start-reverse' && isStart ? 180 : 0;
  const angle = /^auto(?:-start-reverse)?$/.test(orient) ? at.angle + turn : (parseAngle(orient) ?? 0);
  const [x = 0, y = 0] = [lengths.x(marker.getAttribute('refX')), lengths.y(marker.getAttribute('refY'))];
  const anchor = viewport.transform.transformPoint({ x, y });
  const node = new Draft(builder, marker, shape, style, lengths);
  node.transform = IDENTITY.translate(at.x, at.y).rotate(angle).scale(size).translate(-anchor.x, -anchor.y);
  builder.copying(marker, () =>
    builder.entering(marker, () => {
      fillViewport(builder, node, viewport, scale);
      builder.finish(node);
    }),
  );
  if (node.clip || node.hasEffect)
    builder.fix(shape, 'has a marker with a clip, mask or filter, so it is not converted');
  node.isOff ||= size === 0;
  shape.children.push(node);
}

/** In the shape's own units. A non-scaling pen under uneven scale has no one width there, so Chromium takes a mean. */
function penWidth(builder: Builder, shape: Draft): number {
  const width = shape.strokeStyle?.width ?? 1;
  if (!isNonScaling(shape)) return width;
  const { a, b, c, d } = toPixelsSoFar(builder, shape);
  return (width * Math.SQRT2) / (Math.hypot(a, b, c, d) || 1);
}
