// Seeded selectors over seeded trees: which elements each one styles, beside Chromium's `matches`.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseStyled } from '../../src/svg/style/cascade/cascade.js';
import { INITIAL_STYLE, Style } from '../../src/svg/style/computed/computed.js';
import { launchChromium, newPage } from '../support/browser.js';

const pick = (list) => fc.constantFrom(...list.split(';'));
const spelt = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw(strings, ...values));
const joined = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join(''));

const attributes = spelt`${pick(';; class="a"; class="b"; class=" a  b"')}${pick(';;; id="x"; id="y"')}${pick(
  ';; k=""; k="en"; k="EN"; k="en-us"; k="a en"',
)}`;
const elementOf = (depth) =>
  fc
    .tuple(pick('g;g;a;rect'), attributes, depth > 0 ? joined(elementOf(depth - 1), 4) : pick(';; ;<!---->'))
    .map(([name, written, content]) => `<${name}${written}>${content}</${name}>`);

const plain = pick(
  '.a;.b;#x;#y;[k];[k=en];[k="en" i];[k|=en];[k~=en];[k^=e];[k$=n];[k*=n-];[k^=""];:root;:empty;:checked;:link;' +
    ':first-child;:last-child;:only-child;:first-of-type;:last-of-type;:only-of-type;:nth-child(2);:nth-child(odd);' +
    ':nth-last-child(1);:nth-of-type(2);:nth-last-of-type(2);:nth-child(-n + 2);:nth-child(1 of .a)',
);
const combinator = pick(' ; > ; + ; ~ ');
const chainOf = (simple) => {
  const compound = spelt`${pick('*;*;*;g;a;rect')}${joined(simple, 2)}`;
  return spelt`${compound}${joined(spelt`${combinator}${compound}`, 2)}`;
};
const inner = chainOf(plain);
const selector = chainOf(
  fc.oneof(
    { weight: 3, arbitrary: plain },
    spelt`:${pick('is;where;not')}(${inner}, ${inner})`,
    spelt`:has(${combinator}${inner})`,
  ),
);

// Several selectors share a sheet, since each is filed by what the others ask for. Each sets a property of its own.
const PROPERTIES = ['opacity', 'stop-opacity', 'flood-opacity'];
const selectors = fc.array(selector, { minLength: PROPERTIES.length, maxLength: PROPERTIES.length });
const CASES = fc
  .sample(fc.tuple(selectors, elementOf(3)), { seed: Number(process.env.SEED ?? 1), numRuns: 2000 })
  .map(([list, body]) => {
    const sheet = list.map((text, i) => `${text}{${PROPERTIES[i]}:0}`).join('');
    return [list, `<svg xmlns="http://www.w3.org/2000/svg"><style>${sheet}</style>${body}</svg>`];
  });

const withDescendants = (element) => [element, ...element.elements.flatMap(withDescendants)];

test('selectors match the elements that they match in Chromium', async () => {
  const browser = await launchChromium();
  const expected = await (await newPage(browser))
    .evaluate(
      (cases) =>
        cases.map(([list, file]) => {
          const elements = [...new DOMParser().parseFromString(file, 'image/svg+xml').querySelectorAll('*')];
          return list.map((text) => elements.map((element) => element.matches(text)));
        }),
      CASES,
    )
    .finally(() => browser.close());
  for (const [i, [list, file]] of CASES.entries()) {
    const styles = withDescendants(parseStyled(file).root).map(({ declared }) => new Style(declared, INITIAL_STYLE));
    for (const [n, text] of list.entries())
      assert.equal(
        styles.map((style) => style.get(PROPERTIES[n]) === '0'),
        expected[i][n],
        `${text} in ${file}`,
      );
  }
  assert.ok(expected.flat().filter((matches) => matches.includes(true)).length > CASES.length / 2);
});

test.run();
