import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readSvg, SvgError } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_DEPTH, MAX_ELEMENTS, MAX_SIZE } from '../../../src/svg/limits.js';
import { near, sides, throws } from '../../support/assert.js';
import { messagesOf, read, svg } from '../markup.js';

const SQUARE = '<rect width="4" height="4"/>';
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const nested = (depth) => `${'<g>'.repeat(depth)}${SQUARE}${'</g>'.repeat(depth)}`;

test('a file past the size limit is refused, zipped or not', () => {
  throws(() => readSvg(new Uint8Array(MAX_SIZE + 1)), SvgError, /limit of 64 MiB/);
  const member = gzipSync(Buffer.alloc(2 ** 20, ' '));
  throws(() => readSvg(Buffer.concat(Array(1000).fill(member))), SvgError, /limit of 64 MiB/);
});

test('too many elements are refused at the first one over', () => {
  throws(
    () => read('\n<g></g>'.repeat(MAX_ELEMENTS + 9)),
    SvgError,
    /limit of 1000000 elements \(line 1000001, column 1\)/,
  );
});

test('nesting works up to the limit, and is refused past it', () => {
  near(sides(read(nested(MAX_DEPTH - 2)).bounds()), [0, 0, 4, 4]);
  throws(() => read(nested(MAX_DEPTH)), SvgError, /deeper than the limit of 512/);
});

test('long chains of links are refused, and do not overflow the stack', () => {
  const uses = times(5000, (i) => `<use id="a${i}" href="#a${i + 1}"/>`);
  const clips = times(5000, (i) => `<clipPath id="a${i}" clip-path="url(#a${i + 1})">${SQUARE}</clipPath>`);
  const markers = times(5000, (i) => `<marker id="a${i}"><path d="M0 0h1" marker-end="url(#a${i + 1})"/></marker>`);
  for (const body of [uses, `${clips}<g clip-path="url(#a0)"/>`, `${markers}<path d="M0 0h1" marker-end="url(#a0)"/>`])
    throws(() => read(body), SvgError, /deeper than the limit/);
});

test('entities that multiply or refer to themselves are refused', () => {
  const laughs = times(12, (i) => `<!ENTITY a${i + 1} "${`&a${i};`.repeat(10)}">`);
  const withEntities = (entities, body) => () => readSvg(`<!DOCTYPE svg [${entities}]>${svg(body)}`);
  throws(withEntities(`<!ENTITY a0 "ha">${laughs}`, '&a12;'), SvgError, /expansion past the limit/);
  throws(withEntities(`<!ENTITY a "${'x'.repeat(1e5)}">`, '&a;'.repeat(1000)), SvgError, /expansion past the limit/);
  throws(withEntities('<!ENTITY a "&b;"><!ENTITY b "&a;">', '&a;'), SvgError, /refers to itself/);
});

test('uses that multiply are refused', () => {
  const levels = times(12, (i) => `<g id="a${i + 1}">${`<use href="#a${i}"/>`.repeat(10)}</g>`);
  throws(() => read(`<defs><g id="a0">${SQUARE}</g>${levels}</defs><use href="#a12"/>`), SvgError, /limit of 500000/);
});

test('selectors that would backtrack without end are matched', () => {
  const fillWith = (outermost) =>
    read(`<style>${outermost} ${'g '.repeat(20)}rect{fill:red}</style>${nested(100)}`).shapes[0].fill.paint;
  assert.equal(['a', 'svg'].map(fillWith), ['black', 'red']);
});

test('a style sheet that takes too many steps to match is refused', () => {
  const sheet = times(300, (i) => `svg:has(> .a${i}){fill:red}`);
  throws(() => read(`<style>${sheet}</style>${'<g/>'.repeat(20_000)}`), SvgError, /style sheets.*limit/);
});

// Were any of these quadratic, it would pass the limit on steps.
test('a style sheet costs what it matches', () => {
  const count = 20_000;
  const ruleFor = (selector) => times(count, (i) => (i % 2 ? `${selector(i)}{fill:red}` : ''));
  const squares = SQUARE.repeat(count);
  const files = [
    [ruleFor((i) => `#g${i} rect`), times(count, (i) => `<g id="g${i}">${SQUARE}</g>`)],
    [ruleFor((i) => `#g${i} + rect`), times(count, (i) => `<g id="g${i}"/>${SQUARE}`)],
    [ruleFor((i) => `rect:nth-child(${i})`), squares],
    [ruleFor((i) => `g[data-i="${i}"] > *`), times(count, (i) => `<g data-i="${i}">${SQUARE}</g>`)],
    ['rect:has(~ .z){fill:red}', `${SQUARE.repeat(count / 2)}<g class="z"/>${SQUARE.repeat(count / 2)}`],
  ];
  for (const [sheet, body] of files) {
    const { shapes } = read(`<style>${sheet}</style><g>${body}</g>`);
    assert.is(shapes.filter(({ fill }) => fill.paint === 'red').length, count / 2, sheet.slice(0, 30));
  }
});

test('a stroke of too many dashes is read as solid, with a warning', () => {
  const document = read('<path d="M0 0H90" stroke="red" stroke-dasharray="1e-9"/>');
  near(sides(document.bounds()), [0, -0.5, 90, 0.5]);
  assert.match(messagesOf(document), 'dashes');
});

test('the dashes of a non-scaling stroke are counted on screen', () => {
  const line = (length, dash) =>
    `<path d="M0 0H${length}" stroke="red" stroke-dasharray="${dash}" vector-effect="non-scaling-stroke"/>`;
  const few = read(line(2e6, 4), 'viewBox="0 0 2e6 2e6" width="96" height="96"');
  assert.equal([messagesOf(few), few.shapes[0].strokeStyle.dash.length > 0], ['', true]);
  assert.match(messagesOf(read(`<g transform="scale(3000)">${line(100, 1)}</g>`)), 'dashes');
});

test('numbers that overflow are put down to their element', () => {
  const document = read('\n<path d="M0 0H1V1e308z" transform="scale(9)"/>');
  throws(() => document.bounds(), SvgError, /^<path> is out of range.*line 2/);
  throws(() => document.hitTest(0, 0), SvgError, /^<path> is out of range/);
});

const CYCLES = {
  'a use of itself': '<use id="a" href="#a"/>',
  'a use of its own group': '<g id="a"><use href="#a"/></g>',
  'two uses': '<use id="a" href="#b"/><use id="b" href="#a"/>',
  'two symbols': '<symbol id="a"><use href="#b"/></symbol><symbol id="b"><use href="#a"/></symbol><use href="#a"/>',
  'a clip path': `<clipPath id="a" clip-path="url(#a)">${SQUARE}</clipPath><g clip-path="url(#a)">${SQUARE}</g>`,
  'a marker': '<marker id="a"><path d="M0 0h1" marker-end="url(#a)"/></marker><path d="M0 0h1" marker-end="url(#a)"/>',
};

for (const [name, body] of Object.entries(CYCLES))
  test(`a cycle through ${name} is a warning, and the rest is drawn`, () => {
    const document = read(body + SQUARE);
    near(sides(document.bounds()), [0, 0, 4, 4]);
    assert.match(messagesOf(document), 'cycle');
  });

test('other files are never read, and each link to one gets a warning', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pathwright-'));
  const saved = (name, text) => {
    writeFileSync(join(folder, name), text);
    return pathToFileURL(join(folder, name));
  };
  const large = '<rect id="a" width="50" height="50"/>';
  const sheet = saved('sheet.css', 'rect{width:50px}');
  const document = readSvg(`<?xml-stylesheet href="${sheet}"?>
<!DOCTYPE svg [<!ENTITY part SYSTEM "${saved('part.xml', large)}">]>
${svg(`&part;<style>@import url(${sheet});</style><use href="${saved('other.svg', svg(large))}#a"/>${SQUARE}`)}`);
  rmSync(folder, { recursive: true });
  near(sides(document.bounds()), [0, 0, 4, 4]);
  assert.is(document.warnings.filter(({ message }) => message.includes('never read')).length, 4);
});

test('a damaged file is either read and queried, or refused with an SvgError', () => {
  const whole = svg(`<style>.a>*,#b:not(g){stroke:red;stroke-width:calc(1px + 2%);transform:rotate(3deg)}</style>
<symbol id="s" viewBox="0 0 4 4"><circle r="2"/></symbol><marker id="m" orient="auto"><path d="M0 0L2 1L0 2"/></marker>
<clipPath id="c" clipPathUnits="objectBoundingBox"><ellipse rx="1" ry=".5"/></clipPath>
<g class="a" transform="scale(2 3)" clip-path="url(#c)"><use href="#s" width="9" height="9"/>
<path id="b" d="M1 1C5 9 9 5 9 9a3 3 0 0 1 4 4" stroke-dasharray="2 1" pathLength="20" marker-end="url(#m)"/>
<rect width="50%" height="1em" rx="2" vector-effect="non-scaling-stroke"/></g>`);
  const inserts = fc.constantFrom(
    '',
    '0',
    '-',
    'e30',
    'e308',
    'e-320',
    '%',
    '"',
    '<',
    '&',
    '(',
    ')',
    ',',
    ' ',
    '{',
    '\\',
  );
  const edits = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(2), inserts), { minLength: 1, maxLength: 3 });
  const isHandled = (list) => {
    const source = list.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), whole);
    try {
      const document = readSvg(source);
      document.hitTestAll(5, 5, { tolerance: 1 });
      return !Number.isNaN(document.bounds().width);
    } catch (error) {
      if (error instanceof SvgError) return true;
      throw error;
    }
  };
  fc.assert(fc.property(edits, isHandled), { seed: 1, numRuns: 300 });
});

test.run();
