// Turns placed clusters into nodes: a group for each span, and in it a shape for each run of glyphs and each line.
import { type Path, PathBuilder, Rect } from 'pathwright';
import { enclose, transformBox } from '../../../geometry/boxes.js';
import { IDENTITY } from '../../../geometry/matrices.js';
import { Style } from '../../../style/computed/computed.js';
import { parseShadows } from '../../../style/values/shadows.js';
import type { Builder } from '../../builder.js';
import { Draft, isNonScaling, paintOrderOf, type TreeNode } from '../../node.js';
import { checkShape } from '../effects.js';
import { filterOf } from '../filter.js';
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
    if (path.isEmpty) return;
    const shape = shapeOf(builder, span, path, paintsFrom(source, span.node));
    shapes.push(shape);
    span.node.children.push(...shadowsOf(builder, span, shape), shape);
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
  for (const { node } of spans) for (const each of [node, ...node.children]) each.box = box;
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

/** What a shape in `node` has to state, to be painted as `source` is. */
function paintsFrom(source: TreeNode, node: TreeNode): Map<string, string> {
  const own = new Map<string, string>();
  for (const name of source === node ? [] : RUN_PAINTS)
    if (source.style.written(name) !== node.style.written(name)) own.set(name, source.style.written(name));
  return own;
}

/** Bottom first. Each is a moved copy in the shadow's color. A blur is written as a filter. */
function shadowsOf(builder: Builder, span: Span, shape: Draft): Draft[] {
  const { style, lengths, path, isInClip } = shape;
  // In Chromium only the paint that goes on first casts one.
  const casting = paintOrderOf(shape).find((part) => part !== 'markers' && style.get(part) !== 'none');
  const shadows = isInClip ? [] : (parseShadows(style.get('text-shadow'), lengths) ?? []);
  return shadows.reverse().map(({ x, y, blur, color }) => {
    const own = new Map([['pointer-events', 'none']]);
    for (const part of ['fill', 'stroke'])
      if (style.get(part) !== 'none') own.set(part, part === casting ? color : 'none');
    if (blur > 0) own.set('filter', `blur(${blur / 2}px)`);
    const shadow = shapeOf(builder, span, path.transform(IDENTITY.translate(x, y)), own);
    shadow.filter = filterOf(builder, shadow, IDENTITY);
    if (blur > 0) builder.omit(span.node, 'has a text-shadow, whose blur is not read');
    return shadow;
  });
}

/** It goes by the name and classes of its span, and the nearest id within the text. */
function shapeOf(builder: Builder, span: Span, path: Path, own: Map<string, string>): Draft {
  const { node } = span;
  let named = span;
  while (named.parent && !named.node.element.getAttribute('id')) named = named.parent;
  const element = node.element.create(node.element.localName);
  element.setAttribute('id', named.node.element.getAttribute('id') ?? undefined);
  element.setAttribute('class', node.element.getAttribute('class') ?? undefined);
  if (isNonScaling(node)) own.set('vector-effect', 'non-scaling-stroke');
  const style = new Style(own, node.style);
  const shape = new Draft(builder, element, node, style, node.lengths);
  shape.kind = 'shape';
  shape.isGlyphs = true;
  shape.path = path;
  shape.strokeStyle = strokeStyleOf(element, style, node.lengths, path);
  return shape;
}
