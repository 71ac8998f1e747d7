// Text, matrices and whole libraries in jsdom, beside Chromium.
import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { installGeometry } from 'pathwright/dom';
import { loadFont } from 'pathwright/text';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { launchChromium, newPage } from '../support/browser.js';
import { dejaVu, fontBytes } from '../support/fonts.js';

const FACES = { 400: dejaVu('Sans'), 700: dejaVu('Sans-Bold') };
const fonts = Object.values(FACES).map((name) => loadFont(fontBytes(name)));
const HTML = '<!doctype html><style>body{margin:0}svg{display:block}text{font-family:"DejaVu Sans"}</style><body>';
let browser;

/** What a function returns in each, after a library's script. */
async function inBoth(library, work) {
  const code = `${library ? readFileSync(`node_modules/${library}`, 'utf8') : ''};JSON.stringify((${work})())`;
  const page = await newPage(browser);
  await page.setContent(HTML);
  for (const [weight, name] of Object.entries(FACES))
    await page.evaluate(
      async ([weight, data]) =>
        document.fonts.add(await new FontFace('DejaVu Sans', `url(data:;base64,${data})`, { weight }).load()),
      [weight, fontBytes(name).toString('base64')],
    );
  const { window } = new JSDOM(HTML, { runScripts: 'outside-only', pretendToBeVisual: true });
  window.__name = (value) => value;
  installGeometry(window, { fonts });
  const results = [
    window.eval(code),
    await page.evaluate((code) => window.eval(`var __name = (f) => f;${code}`), code),
  ];
  window.close();
  return results.map((text) => JSON.parse(text));
}

test.before(async () => {
  browser = await launchChromium();
});
test.after(() => browser.close());

test('text has the boxes and lengths that it has in Chromium', async () => {
  const [ours, theirs] = await inBoth('', () => {
    document.body.innerHTML = `<svg width="400" height="400"><path id="p" d="M20 300Q200 200 380 300"/>
      <text x="10" y="50" font-size="20">Warehouse</text>
      <text x="200" y="90" text-anchor="middle" letter-spacing="2">  two   <tspan font-weight="bold" dy="9">words</tspan> &amp; office </text>
      <g transform="scale(2.5)" font-size="7"><text x="9" y="60" dominant-baseline="central">Small<tspan x="9" dy="1.2em">lines</tspan></text></g>
      <text font-size="24"><textPath href="#p" startOffset="10%">Along a curve</textPath></text></svg>`;
    return [...document.querySelectorAll('text, tspan')].flatMap((each) => {
      const [{ x, y, width, height }, rect] = [each.getBBox(), each.getBoundingClientRect()];
      return [
        x,
        y,
        width,
        height,
        rect.left,
        rect.right,
        each.getComputedTextLength(),
        each.getSubStringLength(1, 3),
        9 * each.getNumberOfChars(),
      ];
    });
  });
  near(ours.slice(0, 4), [10, 31, 111.16, 24], 0.01);
  near(ours, theirs, 1);
});

test('a d3 chart with axes and a legend is laid out alike', async () => {
  const [ours, theirs] = await inBoth('d3/dist/d3.min.js', () => {
    const names = ['Warehouse', 'Regional distribution centre', 'Shop'];
    const svg = d3.select('body').append('svg').attr('width', 600).attr('height', 300);
    const left = svg.append('g').call(d3.axisLeft(d3.scaleBand(names, [20, 240])));
    const margin = left.node().getBBox().width + 5;
    left.attr('transform', `translate(${margin})`);
    const bottom = svg
      .append('g')
      .attr('transform', 'translate(0 240)')
      .call(d3.axisBottom(d3.scaleLinear([0, 5e4], [margin, 560])));
    bottom.selectAll('text').attr('transform', 'rotate(-30)').attr('text-anchor', 'end');
    let x = 0;
    for (const name of names) {
      const item = svg.append('g').attr('class', 'item').attr('transform', `translate(${x} 285)`);
      item.append('circle').attr('r', 5).attr('cx', 5);
      item.append('text').attr('x', 14).attr('dy', '.35em').style('font-size', '12px').text(name);
      x += item.node().getBBox().width + 10;
    }
    return [...document.querySelectorAll('svg, g, circle')].flatMap((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      return [x, y, width, height];
    });
  });
  for (const [i, value] of ours.entries()) near(value, theirs[i], 1, `${i}`);
});

test('matrices and transform lists behave alike', async () => {
  const [ours, theirs] = await inBoth('', () => {
    document.body.innerHTML = '<svg><g transform="translate(3,4) rotate(30)"/></svg>';
    const [svg, g] = document.querySelectorAll('svg, g');
    const list = g.transform.baseVal;
    const entries = ({ a, b, c, d, e, f }) => [a, b, c, d, e, f];
    const seen = [list.numberOfItems, list[0].type, list.getItem(1).angle, SVGTransform.SVG_TRANSFORM_ROTATE];
    const scale = list.appendItem(svg.createSVGTransform());
    scale.setScale(2, 3);
    list.getItem(0).matrix.e = 9;
    seen.push(...entries(g.getCTM()), list.removeItem(1).type, ...entries(list.consolidate().matrix), list.length);
    const matrix = Object.assign(svg.createSVGMatrix(), { a: 2 })
      .translate(1, 2)
      .rotate(40)
      .scaleNonUniform(2, 5)
      .skewX(9)
      .flipY();
    list.initialize(svg.createSVGTransformFromMatrix(matrix.inverse()));
    return [...seen, ...entries(g.getCTM())];
  });
  near(ours, theirs, 1e-4);
});

test('svg-pan-zoom starts, fits and zooms alike', async () => {
  const [ours, theirs] = await inBoth('svg-pan-zoom/dist/svg-pan-zoom.js', () => {
    document.body.innerHTML = '<svg width="400" height="200"><rect x="10" y="10" width="50" height="40"/></svg>';
    const view = svgPanZoom('svg').zoomAtPoint(2, { x: 30, y: 40 });
    return [view.getPan().x, view.getPan().y, view.getSizes().realZoom];
  });
  near(ours, theirs, 1e-3);
});

test('JointJS starts, and lays out a label and a link alike', async () => {
  const [ours, theirs] = await inBoth('@joint/core/dist/joint.js', () => {
    const graph = new joint.dia.Graph({}, { cellNamespace: joint.shapes });
    const el = document.body.appendChild(document.createElement('div'));
    const paper = new joint.dia.Paper({ el, model: graph, width: 400, height: 200, cellViewNamespace: joint.shapes });
    const boxes = [20, 250].map((x) =>
      new joint.shapes.standard.Rectangle()
        .position(x, x / 3)
        .resize(100, 40)
        .attr('label/text', 'Warehouse')
        .addTo(graph),
    );
    const link = new joint.shapes.standard.Link({ source: boxes[0], target: boxes[1] }).addTo(graph);
    const { x, y, width, height } = paper.findViewByModel(boxes[1]).el.querySelector('text').getBBox();
    return [x, y, width, height, paper.findViewByModel(link).getConnectionLength()];
  });
  near(ours, theirs, 1);
});

test('an unknown option, and a character that no font has, are warned of', () => {
  const { warn } = console;
  const said = [];
  console.warn = (message) => said.push(message);
  try {
    const { window } = new JSDOM('<svg><text font-family="DejaVu Sans" font-size="10">東京</text></svg>');
    installGeometry(window, { fonts, font: 1 });
    near(window.document.querySelector('text').getComputedTextLength(), 20);
  } finally {
    console.warn = warn;
  }
  assert.match(said.join(), /no option font,.*"東".*one em/);
});

test.run();
