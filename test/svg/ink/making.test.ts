// Files for a cutter or a plotter, checked by arithmetic.
import { area, contourGroups, hatchEffect, pathLength } from 'pathwright';
import { readSvg, splitLayers, transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { svg } from '../markup.js';

const PAGE = 'viewBox="0 0 40 40" width="40mm" height="40mm"';
const RING = '<circle cx="20" cy="20" r="14" fill="none" stroke="red" stroke-width="4"/>';
const made = (body, options, root = PAGE) => {
  const { svg: text, warnings } = transformSvg(svg(body, root), options);
  assert.equal(warnings, []);
  return readSvg(text);
};
const inMillimetres = (file, length) =>
  (length * file.size.width * (file.size.unit === 'mm' ? 1 : 25.4 / 96)) / file.viewBox.width;
const lengths = (file) => file.shapes.map(({ stroke, path }) => [stroke.paint, Number(pathLength(path).toFixed(2))]);

test('a length is that long in the file that comes out', () => {
  const box = '<rect x="10" y="10" width="20" height="10"/>';
  for (const resize of [100, '60mm', '3in'])
    for (const crop of [false, true]) {
      const file = made(box, { silhouette: { offset: '2mm' }, resize, crop });
      const { width, height } = file.bounds();
      // The box is twice as wide as it is high, so the border is what remains.
      const border = (2 * height - width) / 2;
      near(file.size.unit === 'in' ? border * 25.4 : inMillimetres(file, border), 2, 0.01);
    }
  const padded = made(box, { crop: { padding: '5mm' }, resize: '50mm' });
  assert.equal(padded.size, { width: 50, height: 30, unit: 'mm' });
  near(sides(padded.bounds()), [5, 5, 45, 25], 1e-3);
  const line = '<path d="M1 5H9" stroke="red" transform="scale(4)"/>';
  near(made(line, { strokeWidth: '0.5mm', resize: '80mm' }).bounds().height, 0.5, 1e-3);
});

test('a cut line can have no holes, no page behind it, and no narrow gaps', () => {
  const cut = (body, silhouette) => made(body, { silhouette }).shapes[0].path;
  near(area(cut(RING, { offset: '2mm' })), (324 - 100) * Math.PI, 0.3);
  near(area(cut(RING, { offset: '2mm', holes: false })), 324 * Math.PI, 0.3);
  const onPage = '<rect width="40" height="40" fill="#fff"/><circle cx="20" cy="20" r="10" fill="red"/>';
  near(area(cut(onPage, { background: 'white' })), 100 * Math.PI, 0.1);
  const corner = cut('<path d="M5 5H15V25H35V35H5Z"/>', { smooth: 4 });
  near(area(corner), 500 + 16 - 4 * Math.PI, 0.05);
  assert.is(contourGroups(cut('<path d="M5 5h10v20H5zM16 5h10v20H16z"/>', { smooth: '1mm' })).length, 1);
});

test('despeckle gives slivers to a neighbour, and leaves corners their points', () => {
  const sliver = '<rect width="20" height="20" fill="red"/><rect x=".02" width="25" height="20" fill="blue"/>';
  const [only, ...others] = made(sliver, { separate: true, despeckle: 0.2 }).shapes;
  assert.equal([only.fill.paint, others], ['blue', []]);
  near(area(only.path), 25.02 * 20, 1e-6);
  const specked = '<path d="M2 2L38 4 2 6zM10 10h20v20H10zM15 15v.3h5V15zM35 35h.4v.4H35z"/>';
  for (const output of ['glyph', 'silhouette'])
    near(area(made(specked, { [output]: true, despeckle: '0.5mm' }).shapes[0].path), 472, 1e-6);
});

test('layers, and a print and its cut line, share one page', () => {
  const two = '<rect x="5" y="5" width="10" height="10" fill="red"/><circle cx="25" cy="25" r="5" fill="#00f"/>';
  const split = (options) => splitLayers(transformSvg(svg(two, PAGE), { crop: true, resize: '60mm', ...options }).svg);
  const layers = split({ separate: true });
  assert.equal(layers.map(({ id }) => id).sort(), ['layer-0000ff', 'layer-ff0000']);
  const [print, cut] = split({ silhouette: { print: true, offset: '2mm' } });
  assert.equal([print.id, cut.id], ['print', 'cut']);
  for (const each of [...layers, print, cut])
    assert.equal(readSvg(each.svg).size, { width: 60, height: 60, unit: 'mm' });
  const [picture, line] = [readSvg(print.svg).bounds(), readSvg(cut.svg).shapes[0].path.bounds()];
  near(inMillimetres(readSvg(cut.svg), picture.x - line.x), 2, 0.01);
});

test('lines are cut by clips, masks, dashes and what covers them', () => {
  const line = (more) => `<path d="M0 15H40M0 25H40" stroke="red" stroke-width=".1" ${more}/>`;
  const box = '<rect x="10" y="10" width="20" height="20" fill="#fff"/>';
  const plotted = (body) => lengths(made(body, { lines: { fill: 'none' } }));
  assert.equal(plotted(`<clipPath id="c">${box}</clipPath>${line('clip-path="url(#c)"')}`), [['red', 40]]);
  assert.equal(plotted(`<mask id="m" maskUnits="userSpaceOnUse">${box}</mask>${line('mask="url(#m)"')}`), [
    ['red', 40],
  ]);
  assert.equal(plotted(line('stroke-dasharray="3 1"')), [['red', 60]]);
  assert.equal(plotted(`${line('')}<rect x="10" width="5" height="40"/>`), [['red', 70]]);
});

test('a border that two fills share is drawn once, and an effect draws what shows of a fill', () => {
  const two = '<path d="M5 5h10v10H5z" fill="red"/><path d="M15 5h10v10H15z" fill="blue"/>';
  const total = (file) => lengths(file).reduce((sum, [, length]) => sum + length, 0);
  near(total(made(two, { lines: true })), 70, 0.01);
  near(total(made(two, { lines: { fill: hatchEffect({ spacing: 0.1 }) } })), 200 / 0.1, 10);
});

test('bad lengths and combinations are named', () => {
  for (const [options, message] of [
    [{ resize: '5em' }, /resize must be a number or a length such as 2mm/],
    [{ resize: { width: '5mm', height: 5 } }, /both sides a unit or neither/],
    [{ resize: '4mm', silhouette: { offset: '2mm' } }, /silhouette.offset 2mm leaves no room within resize 4mm/],
    [{ despeckle: 1 }, /despeckle needs one of glyph/],
    [{ lines: true, glyph: true }, /glyph and lines contradict/],
    [{ lines: { fill: 'hatch' } }, /lines.fill must be/],
  ])
    throws(() => transformSvg(svg(RING, PAGE), options), RangeError, message);
});

test.run();
