import { readSvg, transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { messagesOf, read, svg } from '../markup.js';
import { keepsPicture } from '../pictures.js';

test('a symbol with display none is hidden, as in Chromium', () => {
  const body = '<symbol id="s" display="none"><rect width="9" height="9" stroke="red"/></symbol><use href="#s"/>';
  assert.is(read(body).shapes.length, 0);
  for (const mode of ['outline', 'flatten', 'merge'])
    assert.is(readSvg(transformSvg(svg(body), { [mode]: true }).svg).shapes.length, 0);
  assert.is(read(`<g display="none">${body.replace(' display="none"', '')}</g><use href="#s"/>`).shapes.length, 1);
});

test('a clip through a use of a use is left as it is, with a warning', () => {
  const clip = '<clipPath id="c"><use href="#b"/></clipPath>';
  const source = svg(
    `<defs><circle id="a" cx="50" cy="50" r="30"/><use id="b" href="#a"/></defs>${clip}<path d="M0 0H99V50H0Z" clip-path="url(#c)"/>`,
  );
  for (const mode of ['outline', 'flatten', 'merge']) {
    const result = keepsPicture(source, { [mode]: true });
    assert.match(result.svg, /<use id="b"/);
    assert.match(messagesOf(result), 'renderers disagree');
  }
});

test.run();
