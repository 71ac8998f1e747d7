import { Matrix } from 'pathwright';
import { transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dataOf, gapBetween, plot } from '../../fit/inputs.js';
import { throws } from '../../support/assert.js';
import { messagesOf, svg } from '../markup.js';
import { pathsIn } from '../pictures.js';

const POINTS = plot(400, 1);
const POLYLINE = `<polyline id="p" points="${POINTS.join(' ')}"/>`;

test('the tolerance is in the units of the viewBox, wherever a shape is shown largest', () => {
  for (const [body, scale] of [
    [POLYLINE, 1],
    [`<g transform="scale(.1)">${POLYLINE}</g>`, 0.1],
    [`${POLYLINE}<use href="#p" transform="scale(30)"/>`, 30],
  ]) {
    const [path] = pathsIn(transformSvg(svg(body), { simplify: 0.3 }).svg);
    const gap = scale * gapBetween(dataOf(POINTS), path, Math.max(0.1, 0.3 / scale));
    assert.ok(gap <= 0.3 && gap > 0.05 && [...path].length < 15, `${gap}`);
  }
});

test('styles still reach a polyline that has become a path, and all else stays as written', () => {
  const rest = '<path d="M 1,1 L 5,5 L 9,1"/><circle r="4"/>';
  const { svg: result } = transformSvg(svg(`<style>polyline{stroke:red}</style>${POLYLINE}${rest}`), { simplify: 0.1 });
  assert.match(result, /<path id="p"[^>]*stroke:red/);
  assert.match(result, rest);
});

test('markers keep their vertices, with a warning, and an animated path stays', () => {
  const marked = svg(`<marker id="m"><circle r="1"/></marker><g marker-mid="url(#m)">${POLYLINE}</g>`);
  const animated = svg(POLYLINE.replace('/>', '><animate attributeName="points" to="0 0"/></polyline>'));
  for (const source of [marked, animated]) assert.is(transformSvg(source, { simplify: 1 }).svg, source);
  assert.match(messagesOf(transformSvg(marked, { simplify: 1 })), 'markers that would move');
});

test('it comes before the other conversions, and before ink is taken', () => {
  const source = svg(
    `<g transform="${new Matrix().translate(0, 100)}" fill="none" stroke="red">${POLYLINE}</g>`,
    'viewBox="0 0 100 200"',
  );
  for (const options of [{ outline: true }, { resize: 24 }, { glyph: true }])
    assert.ok([...pathsIn(transformSvg(source, { ...options, simplify: 0.2 }).svg)[0]].length < 60);
  throws(() => transformSvg(source, { simplify: 0 }), RangeError, /simplify must be more than 0/);
});

test.run();
