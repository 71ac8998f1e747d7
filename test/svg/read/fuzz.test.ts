// Each parser is given damaged copies of good input, and must answer with a result or an error of ours.
import { gunzipSync, gzipSync } from 'node:zlib';
import { PathSyntaxError, parsePath, parsePoints, parseTransform } from 'pathwright';
import { readSvg, SvgError } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { throws } from '../../support/assert.js';
import { mutations } from '../../support/mutations.js';
import { svg } from '../markup.js';

const SEED = Number(process.env.SEED ?? 1);
const TIMES = Number(process.env.TIMES ?? 1);
const NUMERIC = '0 - + . e e308 e-320 1e999 , ( ) NaN Infinity 0x1 9999999999999999999999 \0 é'.split(' ').concat(' ');

function fuzz(samples, pieces, count, ErrorClass, parse) {
  let parsed = 0;
  for (const text of mutations(samples, pieces, count * TIMES, SEED)) {
    try {
      assert.ok(parse(text).every(Number.isFinite), 'a number is not finite');
      parsed++;
    } catch (error) {
      if (!(error instanceof ErrorClass)) assert.unreachable(`${error.stack}\n${JSON.stringify(text)}`);
    }
  }
  assert.ok(parsed > count / 50, `only ${parsed} were read`);
}

const numbersIn = (record) => Object.values(record).filter((value) => typeof value === 'number');

test('path data', () => {
  const samples = ['M1 2L3-4.5.5 6H7v8C1 2 3 4 5 6s1,2,3,4Q1 2 3 4t5 6z', 'm1e1 2a5 4 30 1 0 7 8A1 1 0 012 3Zl1 1'];
  fuzz(samples, [...NUMERIC, ...'MLHVCSQTAZmazx'], 2000, PathSyntaxError, (text) =>
    [...parsePath(text)].flatMap(numbersIn),
  );
});

test('transforms', () => {
  const samples = ['translate(1,2) rotate(30 4 5)scale(2)', 'matrix(1 0 0 1 2e1 -3), skewX(10) skewY(-.5)'];
  fuzz(samples, [...NUMERIC, 'scale(', '90'], 2000, PathSyntaxError, (text) => numbersIn(parseTransform(text)));
});

test('point lists', () => fuzz(['1,2 3.5,-4 5e1 6 .7.8'], NUMERIC, 1000, PathSyntaxError, parsePoints));

test('CSS', () => {
  const samples = [
    ':root{--a:2px;--b:calc(var(--a,1em)*3)} g>.a:not(#b,[c="d"]){stroke-width:max(var(--b),1%)!important;stroke:red}',
    '@media screen{g{& path:nth-child(2n+1 of .a),a~*{stroke:rgb(1 2 3/50%);stroke-dasharray:1,2;marker:url(#m)}}}',
    '.a{transform:rotate(3deg) translate(1px,2%);clip-path:circle(40% at 1px 2px);font:bold 2em/1 "a",b;d:path("M0 0H5V5")}',
    '@font-face{font-family:a;src:url(a);unicode-range:U+1??} *{stroke:color-mix(in srgb,red,blue);opacity:clamp(0,.5,1)}',
  ];
  const pieces = [
    ...NUMERIC,
    ...'{}[];:!&*|>~@#%"\'\\\n',
    '/*',
    'var(',
    'url(',
    'calc(',
    ':is(',
    '\\0 ',
    '\\110000',
    'inherit',
  ];
  fuzz(samples, pieces, 600, SvgError, (css) => {
    const style = css.replace(/[&<\0]/g, (character) => `&#${character.charCodeAt(0) || 32};`);
    const { shapes } = readSvg(svg(`<style>${style}</style><g><path class="a" d="M1 1H9V9"/></g>`));
    return shapes.flatMap(({ strokeStyle, transform, opacity }) => [
      strokeStyle.width,
      ...strokeStyle.dash,
      transform.a,
      opacity,
    ]);
  });
});

test('a gzipped file with any byte changed is refused, unless zlib finds it whole too', () => {
  const text = svg('<rect width="12345" height="678"/>');
  for (const zipped of [
    gzipSync(text, { level: 0 }),
    Buffer.concat([text.slice(0, 70), text.slice(70)].map((part) => gzipSync(part))),
  ]) {
    assert.is(readSvg(zipped).bounds().width, 12345);
    for (let at = 0; at < zipped.length; at++) {
      const damaged = zipped.map((byte, i) => (i === at ? byte ^ 1 : byte));
      try {
        assert.equal(readSvg(damaged).toJSON(), readSvg(text).toJSON());
      } catch (error) {
        assert.instance(error, SvgError);
        assert.throws(() => assert.is(String(gunzipSync(damaged)), text));
      }
      throws(() => readSvg(zipped.subarray(0, at)), SvgError, /./);
    }
  }
  const stored = gzipSync(text, { level: 0 });
  stored[stored.indexOf('12345')]++;
  throws(() => readSvg(stored), SvgError, /the checksum is wrong/);
});

test('what repeats or nests without end is read all the same', () => {
  const many = (piece) => piece.repeat(5000);
  const sheets = [
    many('a{'),
    many('('),
    `${many(':is(')}{}`,
    `${'&amp; &amp;{'.repeat(60)}fill:red`,
    `*{fill:${many('var(--a,')}`,
  ];
  const doubling = Array.from({ length: 60 }, (_, i) => `--a${i + 1}:var(--a${i}) var(--a${i})`).join(';');
  const chain = Array.from({ length: 5000 }, (_, i) => `--a${i}:var(--a${i + 1})`).join(';');
  for (const sheet of [
    ...sheets,
    `path{--a0:1;${doubling};stroke-dasharray:var(--a60)}`,
    `path{${chain}}`,
    `*{r:${many('calc(')}`,
  ])
    assert.is(readSvg(svg(`<style>${sheet}</style><path d="M0 0H5V5"/>`)).bounds().width, 5);
});

test.run();
