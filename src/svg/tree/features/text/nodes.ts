// Turns placed clusters into nodes: a group for each span, and in it a shape for each run of glyphs and each line.
import { type Path, PathBuilder, Rect } from 'pathwright';
import { enclose, transformBox } from '../../../geometry/boxes.js';
import { Style } from '../../../style/computed/computed.js';
import type { Builder } from '../../builder.js';
import { Draft, isNonScaling, type TreeNode } from '../../node.js';
import { checkShape } from '../effects.js';
import { strokeStyleOf } from '../stroke-style.js';
import { type Content, groupBySpan, type Span } from './content.js';
import { barsOf, decorationsOf } from './decorations.js';
import type { Placed } from './layout.js';
import type { Fonts } from './span-fonts.js';

/** What a line takes from a group round the text, if that asks for it. */
export const RUN_PAINTS: readonly string[] = ['fill', 'fill-opacity', 'stroke', 'stroke-opacity', 'stroke-width'];

export function addNodes(builder: Builder, { spans }: Content, placed: readonly Placed[], fonts: Fonts): void {
  const inOrder = [...placed].sort((a, b) => a.index - b.index);
  const decorated = groupBySpan(placed, spans, (span) => decorationsOf(span).length > 0);
  const shapes: Draft[] = [];
  let [nextSpan, nextCluster] = [0, 0];
  const add = (span: Span, path: Path, source: TreeNode = span.node): void => {
    if (!path.isEmpty) span.node.children.push(shapes[shapes.push(shapeOf(builder, span, path, source)) - 1]);
  };
  const visit = (span: Span): void => {
    const inside = decorated.get(span) ?? [];
    const lines = inside.length > 0 ? decorationsOf(span) : [];
    const addLines = (isOnTop: boolean): void => {
      for (const each of lines.filter(({ line }) => (line === 'line-through') === isOnTop)) {
        const pattern = each.source.style.get('text-decoration-style');
        if (!/^(?:solid|double)$/.test(pattern))
          builder.warn(each.source, `has a ${pattern} ${each.line}, drawn solid`);
        add(span, joined(barsOf(each, inside, fonts)), each.source);
      }
    };
    const addRun = (end: number): void => {
      const start = nextCluster;
      while (inOrder[nextCluster]?.index < end) nextCluster++;
      if (nextCluster > start) add(span, joined(inOrder.slice(start, nextCluster).flatMap(outlinesOf)));
    };
    addLines(false);
    while (spans[nextSpan]?.parent === span) {
      const inner = spans[nextSpan++];
      addRun(inner.start);
      span.node.children.push(inner.node);
      visit(inner);
    }
    addRun(span.end);
    addLines(true);
  };
  visit(spans[nextSpan++]);

  // Paints, clips and masks are all laid out by the box of the whole text.
  const cells = placed.map((each) => cellOf(each, fonts));
  const box = enclose([...cells, ...shapes.map(({ path }) => path.bounds())]);
  for (const node of [...shapes, ...spans.map((span) => span.node)]) node.box = box;
  for (const shape of shapes) checkShape(builder, shape);
}

function outlinesOf({ cluster, matrix }: Placed): Path[] {
  return cluster.glyphs.flatMap((glyph) =>
    glyph.matrix.a ? glyph.outline.transform(matrix.multiply(glyph.matrix)) : [],
  );
}

function joined(parts: readonly Path[]): Path {
  return parts.reduce((builder, part) => builder.add(part), new PathBuilder()).toPath();
}

function cellOf({ cluster: { advance }, span, matrix }: Placed, fonts: Fonts): Rect {
  const { ascent, descent } = fonts.metricsOf(span);
  const size = span.node.style.fontSize;
  return transformBox(Rect.fromDiagonal(0, -ascent * size, advance, descent * size), matrix);
}

/** It goes by the name and classes of its span, and the nearest id within the text. `source` gives its paint. */
function shapeOf(builder: Builder, span: Span, path: Path, source: TreeNode): Draft {
  const { node } = span;
  let named = span;
  while (named.parent && !named.node.element.getAttribute('id')) named = named.parent;
  const element = node.element.create(node.element.localName);
  element.setAttribute('id', named.node.element.getAttribute('id') ?? undefined);
  element.setAttribute('class', node.element.getAttribute('class') ?? undefined);
  const own = new Map<string, string>();
  for (const name of source === node ? [] : RUN_PAINTS)
    if (source.style.written(name) !== node.style.written(name)) own.set(name, source.style.written(name));
  if (isNonScaling(node)) own.set('vector-effect', 'non-scaling-stroke');
  const style = new Style(own, node.style);
  const shape = new Draft(builder, element, node, style, node.lengths);
  shape.kind = 'shape';
  shape.isGlyphs = true;
  shape.path = path;
  shape.strokeStyle = strokeStyleOf(element, style, node.lengths, path);
  return shape;
}
