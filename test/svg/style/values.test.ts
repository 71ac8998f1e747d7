import { transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseStyled } from '../../../src/svg/style/cascade/cascade.js';
import { INITIAL_STYLE, Style } from '../../../src/svg/style/computed/computed.js';
import { parseFontFamilies } from '../../../src/svg/style/values/fonts.js';
import { near } from '../../support/assert.js';
import { boundsOf, read, svg } from '../markup.js';

const line = (sheet, attributes = '') =>
  `<style>${sheet.replaceAll('&', '&amp;')}</style><g stroke="blue"><path d="M0 50H90" ${attributes}/></g>`;
const lineShape = (sheet, attributes = '') => read(line(sheet, attributes)).shapes[0];

const WIDTHS = [
  [4, ':root{--a:4;--b:var(--a)} path{--a:16;stroke-width:var(--b)}'],
  [16, 'path{stroke-width:var(--x,calc(2px * (3 + 5)))}'],
  [16, 'g{--w:16} path{--w:inherit;stroke-width:var(--w)}'],
  [16, 'g{--w:4} path{--w:initial;stroke-width:var(--w,16)}'],
  [16, 'path{--a:var(--b,2);--b:var(--a,3);stroke-width:var(--a,16)}'],
  [16, 'g{stroke-width:16} path{--w:4;stroke-width:var(--w)px}'],
  [11, 'g{font-size:20px;stroke-width:calc(.5em + 1px)} path{font-size:4px}'],
  [10, 'g{font-size:20px;--w:.5em;stroke-width:var(--w)} path{font-size:4px}'],
  [20, ':root{font-size:10px} path{font-size:2rem;stroke-width:1em}'],
  [20, 'path{--f:bold 20px/2 serif;font:var(--f);stroke-width:1em}'],
  [16, 'path{stroke-width:max(2px,16px)}'],
  [12, 'path{stroke-width:clamp(12px,2px,20px)}'],
  [15, 'path{stroke-width:calc(10% + hypot(3px,4px))}'],
  [16, 'g{ & path{stroke-width:16px} }'],
  [16, 'g{stroke-width:2; >path{stroke-width:4; @media screen{stroke-width:16}} }'],
  [16, 'path{stroke-width:16px /* {x} */}'],
  [16, 'path{str\\6f ke-width:16p\\78}'],
  [16, 'path{stroke-width:calc(8px*2'],
  [16, 'path{stroke-width:16} path,:oops{stroke-width:2}'],
  [16, 'path{stroke-width:2;stroke-width:revert-layer}', 'stroke-width="16"'],
  [16, '', `style="--x:';stroke-width:2';stroke-width:16;--y:{;stroke-width:3}"`],
];

for (const [width, sheet, attributes] of WIDTHS)
  test(`the outline is ${width} wide under ${sheet || attributes}`, () => {
    const outlined = transformSvg(svg(line(sheet, attributes)), { outline: true }).svg;
    near(boundsOf(outlined), [0, 50 - width / 2, 90, 50 + width / 2]);
  });

test('keywords and numbers are computed through variables and math', () => {
  const { strokeStyle, stroke } = lineShape(
    'path{--c:ROUND;stroke-linecap:var(--c);stroke-opacity:calc(1/4);stroke-miterlimit:calc(3*3)}',
  );
  assert.equal([strokeStyle.cap, stroke.opacity, strokeStyle.miterLimit], ['round', 0.25, 9]);
});

test('invalid values give way to valid ones', () => {
  assert.is(lineShape('', 'stroke="rgb(undefined,0,0)"').stroke.paint, 'blue');
  assert.equal(lineShape('', 'stroke-dasharray="10,5,"').strokeStyle.dash, []);
  assert.is(lineShape('path{display:none;display:visible}'), undefined);
  assert.is(lineShape('path{transform:translate(5px 5px)}', 'transform="translate(7)"').transform.e, 7);
});

test('a link may have escapes', () => {
  const clip = '<clipPath id="a b"><rect width="5" height="60"/></clipPath>';
  near(boundsOf(clip + line('path{clip-path:url(#a\\ b)}')), [0, 49.5, 5, 50.5]);
});

test('geometry may be given by variables', () => {
  near(boundsOf('<rect style="--w:7px" width="var(--w)" height="var(--h,3)"/>'), [0, 0, 7, 3]);
});

test('an outline keeps a variable only where it means the same', () => {
  const outlined = (sheet) => transformSvg(svg(line(sheet)), { outline: true }).svg;
  assert.match(outlined('g{--c:red;stroke:var(--c)}'), 'fill="var(--c)"');
  assert.match(outlined('g{--c:red;stroke:var(--c)} path{--c:lime}'), 'fill="red"');
});

test('a stroke that is reset stays so when the file is rewritten', () => {
  for (const value of ['initial', 'unset', 'NONE']) {
    const source = svg(`<style>path{stroke:red}</style><path class="a" d="M0 0H9V9" style="stroke:${value}"/>`);
    near(boundsOf(transformSvg(source, { merge: true }).svg), [0, 0, 9, 9]);
  }
});

test('selectors by position take linear time', () => {
  const sheet = ':nth-child(2n){fill:red} a~path{fill:lime} path:nth-last-of-type(3){fill:blue}';
  const { root } = parseStyled(svg(`<style>${sheet}</style>${'<path/>'.repeat(20_000)}`));
  const fills = root.elements.slice(-4).map(({ declared }) => declared.get('fill'));
  assert.equal(fills, ['red', 'blue', 'red', undefined]);
});

test('the properties of text are computed, and font faces listed', () => {
  const face = '@font-face{font-family:"X";font-weight:100 900;src:local(a),url(b.ttf);unicode-range:U+1e3,U+4??}';
  const outer = `style="font:italic 300 condensed 20px/2 'A b', C d, serif;letter-spacing:.1em"`;
  const { root, rules } = parseStyled(svg(`<text font-weight="bolder" font-size="5"/><style>${face}</style>`, outer));
  const style = new Style(root.elements[0].declared, new Style(root.declared, INITIAL_STYLE));
  const values = ['font-style', 'font-weight', 'font-stretch', 'letter-spacing'].map((name) => style.get(name));
  assert.equal(values, ['italic', '400', '75%', '2px']);
  assert.equal(
    parseFontFamilies(style.get('font-family')).map(({ name }) => name),
    ['A b', 'C d', 'serif'],
  );
  const [{ family, weight, sources, unicodeRange }] = rules.fontFaces;
  assert.equal(
    [family, weight, sources.at(-1), unicodeRange.flat()],
    ['X', [100, 900], { url: 'b.ttf' }, [0x1e3, 0x1e3, 0x400, 0x4ff]],
  );
});

test.run();
