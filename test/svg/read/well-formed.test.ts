import { SvgError, transformSvg } from 'pathwright/svg';
import { SaxesParser } from 'saxes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { throws } from '../../support/assert.js';
import { mutations } from '../../support/mutations.js';
import { svg } from '../markup.js';

const LINE = '<path d="M1 1H9" stroke="red"/>';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const outlined = (source) => transformSvg(source, { outline: true }).svg;

/** The text in a file, as a strict parser reads it. It throws unless the file is well-formed. */
function strictText(file) {
  const parser = new SaxesParser({ xmlns: true });
  let text = '';
  parser.on('doctype', (doctype) => {
    for (const [, name] of doctype.matchAll(/<!ENTITY\s+(\S+)/g)) parser.ENTITIES[name] ??= name;
  });
  parser.on('text', (piece) => {
    text += piece;
  });
  parser.write(file).close();
  return text.trim();
}

test('HTML’s entities become characters', () => {
  const source = svg(
    `<title>a&nbsp;&copy;&check;&NotEqualTilde;&AMP;<![CDATA[&nbsp;]]></title><g id="&eacute;&star;"/>${LINE}`,
  );
  assert.is(strictText(outlined(source)), 'a\u00a0©✓\u2242\u0338&');
  assert.match(outlined(source), '<![CDATA[&nbsp;]]></title><g id="&#233;&#9734;"/>');
  assert.is(strictText(transformSvg(source, { glyph: true }).svg), 'a\u00a0©✓\u2242\u0338&&nbsp;');
});

test('an entity that the file declares keeps its own meaning', () => {
  const source = `<!DOCTYPE svg [<!ENTITY copy "mine&reg;">]>${svg(`<title>&copy;</title>${LINE}`)}`;
  assert.is(strictText(transformSvg(source, { glyph: true }).svg), 'mine®');
});

test('a code that is no character, behind an escaped ampersand in an entity, is read as U+FFFD', () => {
  for (const code of ['0', 'xD800', '9999999']) {
    const source = `<!DOCTYPE svg [<!ENTITY a "x&#38;#${code};">]>${svg(`<title>&a;</title>${LINE}`)}`;
    assert.is(strictText(transformSvg(source, { glyph: true }).svg), 'x\ufffd');
  }
});

test('the declaration moves ahead of blanks and comments', () => {
  const clean = outlined(DECLARATION + svg(LINE));
  for (const blank of ['\n', ' \t\r\n', '\n\ufeff', '\u00a0\u200b'])
    assert.is(outlined(blank + DECLARATION + svg(LINE)), clean);
  assert.is(outlined(`<!-- a > b -->\n${DECLARATION}${svg(LINE)}`), clean.replace('?>', '?>\n<!-- a > b -->'));
});

test('an encoding that is declared behind a comment is used', () => {
  const source = `<!-- a > b --><?xml version="1.0" encoding="ISO-8859-1"?>${svg('<title>é</title>')}`;
  const result = outlined(Buffer.from(source, 'latin1'));
  assert.ok(result.startsWith(DECLARATION));
  assert.is(strictText(result), 'é');
});

test('the prefixes of editors are declared, once', () => {
  const result = outlined(
    svg('<sodipodi:namedview/><g inkscape:label="a"/><g inkscape:label="b" xml:space="preserve"/>'),
  );
  assert.equal(result.match(/xmlns:\w+/g), ['xmlns:sodipodi', 'xmlns:inkscape']);
  assert.is(strictText(result), '');
});

const REFUSED = [
  [svg('\n<g fill="red" fill="blue"/>'), /"fill" is there twice \(line 2, column 15\)/],
  [svg('<g xmlns:a="u" xmlns:b="u" a:c="" b:c=""/>'), /"b:c" is there twice/],
  [svg('<g mine:a="b"/>'), /prefix of "mine:a" is not declared/],
  [svg('<g xmlns:a=""/>'), /"xmlns:a" cannot be ""/],
  [svg('<g id="a<b"/>'), /Unencoded </],
  [svg('< g/>'), /Unencoded </],
  [svg('<g></ g>'), /closing tag/],
  [svg('a]]>b'), /Unencoded \]\]>/],
  [svg('\u0001'), /U\+0001/],
  [svg('\ud800'), /U\+D800/],
  [svg('<a href="?a&b=c"/>'), /write it as &amp;/],
  [`<!DOCTYPE svg [<!ENTITY a "&#38;">]>${svg('&a;')}`, /&a; stands for/],
  [svg('&NBSP;'), /entity/],
  [svg('&constructor;'), /entity/],
  [svg('<![cdata[a]]>'), /Invalid markup/],
  [svg(DECLARATION), /Invalid markup/],
  [DECLARATION + DECLARATION + svg(''), /misplaced XML declaration/],
  [`<!DOCTYPE svg [<!ENTITY a b>]>${svg('')}`, /DOCTYPE/],
];

test('all else that is not well-formed is refused', () => {
  for (const [source, message] of REFUSED) throws(() => outlined(source), SvgError, message);
});

const SAMPLES = [
  `${DECLARATION}<!-- c --><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY st "stroke:red">]>
<svg xmlns:i="u" viewBox="0 0 9 9"><title>&st;&nbsp;&#65;</title><i:a i:b='"'/><path d="M1 1H8" style="&st;"/></svg><?a b?>`,
  `<svg viewBox="0 0 9 9" xml:space="preserve"><style><![CDATA[g>*{stroke:url("#a&b") red}]]></style><!-- c -->
<defs xmlns:p="u"><path id="a" p:q="&lt;" d="M1 1H8V8"/></defs><g inkscape:label='a'><use xlink:href="#a"/></g></svg>`,
];
const PIECES =
  `< > & " ' = : / ! ? ; % [ ] -- ]]> <!-- --> <![CDATA[ <?xml?> <?a?> <!a> <g> </g> <g/> &amp; &nbsp; &st; &a; &#0;
  &#38; &#60; &#x41; &#X41; xmlns: xml x: \0 \v \ud800 \uffff é 😀`
    .split(/[ \n]+/)
    .concat(' ', '\n', '\r', '\u00a0', ' id="a"', ' xmlns=""');
const OPTIONS = [{ outline: true }, { merge: true }, { flatten: true, crop: true }, { separate: true }];

test('whatever is written is well-formed', () => {
  let [count, written] = [0, 0];
  for (const source of mutations(SAMPLES, PIECES, 1200)) {
    let result;
    try {
      result = transformSvg(source, OPTIONS[(count++ >> 1) % OPTIONS.length]).svg;
    } catch (error) {
      if (error instanceof SvgError) continue;
      assert.unreachable(`${error.stack}\n${source}`);
    }
    assert.not.throws(() => strictText(result), undefined, result);
    written++;
  }
  assert.ok(written > 60, `only ${written} files were written`);
});

test.run();
