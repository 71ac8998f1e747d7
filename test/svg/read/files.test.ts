import { gzipSync } from 'node:zlib';
import { area } from 'pathwright';
import { readSvg, SvgError } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseXml } from '../../../src/svg/xml/parse.js';
import { serialize } from '../../../src/svg/xml/serialize.js';
import { near, sides, throws } from '../../support/assert.js';
import { messagesOf, read, svg } from '../markup.js';

const BODY = '\n<title>Café €</title>\n<path id="é€" d="M1 2h10\nv20z" stroke="red" stroke-linejoin="round"/>\n';
const CLEAN = svg(BODY);
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${CLEAN}`;
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');

const SAVED = {
  'as bytes': Buffer.from(CLEAN),
  'as a view into a larger buffer': new TextEncoder().encode(`junk${CLEAN}junk`).subarray(4, -4),
  'with a byte-order mark': Buffer.from(`\uFEFF${CLEAN}`),
  'with a byte-order mark, as text': `\uFEFF${declaring('UTF-8')}`,
  'with a byte-order mark that contradicts the declaration': Buffer.from(`\uFEFF${declaring('ISO-8859-1')}`),
  'in UTF-16LE': utf16(`\uFEFF${declaring('UTF-16')}`),
  'in UTF-16BE': utf16(`\uFEFF${CLEAN}`).swap16(),
  'in UTF-16 with no mark': utf16(CLEAN),
  'in UTF-8 that claims to be UTF-16': Buffer.from(declaring('utf-16')),
  'in windows-1252': windows1252(declaring('windows-1252')),
  'in ISO 8859-1, which browsers read as windows-1252': windows1252(declaring('ISO-8859-1')),
  'with CRLF': CLEAN.replaceAll('\n', '\r\n'),
  'with CR': CLEAN.replaceAll('\n', '\r'),
  gzipped: gzipSync(CLEAN),
  'gzipped from UTF-16': gzipSync(utf16(`\uFEFF${CLEAN}`)),
  'with no xmlns': CLEAN.replace(/ xmlns="[^"]*"/, ''),
  'with a prefix': CLEAN.replace(/<(\/?)/g, '<$1s:').replace('xmlns', 'xmlns:s'),
  'with single quotes and spaces': CLEAN.replaceAll('="', ' = "').replaceAll('"', "'"),
  'with a DOCTYPE and comments': `<!-- a --><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">${CLEAN}<!-- b -->\n`,
};

for (const [name, source] of Object.entries(SAVED))
  test(`a file reads the same ${name}`, () => {
    const document = readSvg(source);
    near(sides(document.bounds()), [0.5, 1.5, 11.5, 22.5], 1e-3);
    assert.equal([document.hitTest(9, 5).id, document.shapes[0].line, document.warnings], ['é€', 3, []]);
  });

test('a multi-byte legacy encoding is read', () => {
  const source = `<?xml version="1.0" encoding="Shift_JIS"?>${svg('<rect id="\x93\xfa" width="1" height="1"/>')}`;
  assert.is(readSvg(Buffer.from(source, 'latin1')).shapes[0].id, '日');
});

test("Illustrator's entities, switch and classes are read", () => {
  const document = readSvg(`<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
  <!-- it's a comment with a ] -->
  <!ENTITY ns_svg "http://www.w3.org/2000/svg">
  <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
  <!ENTITY st1 "fill:none;stroke:#000;stroke-width:4;">
]>
<svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" x="0px" y="0px" viewBox="0 0 24 24" style="enable-background:new 0 0 24 24;">
<style type="text/css"><![CDATA[ .st0{fill:#F00;} ]]></style>
<switch><foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef/></foreignObject>
<g i:extraneous="self"><rect class="st0" width="4" height="4"/><path style="&st1;" d="M10,10h10"/></g></switch>
<i:pgf>eJzs</i:pgf></svg>`);
  near(sides(document.bounds()), [0, 0, 20, 12]);
  assert.equal([document.shapes[0].fill.paint, document.warnings], ['#F00', []]);
});

test("Inkscape's namespaces, millimetres and hidden layers are read", () => {
  const document = read(
    `<sodipodi:namedview id="view"><inkscape:grid/></sodipodi:namedview><metadata><rdf:RDF><rect/></rdf:RDF></metadata>
    <g inkscape:label="Off" style="display:none"><rect width="99" height="99"/></g>
    <g transform="translate(0,-10)"><path style="fill:none;stroke:#000000;stroke-width:2px;-inkscape-stroke:none"
      d="m 5,20 10,0" sodipodi:nodetypes="cc"/></g>`,
    'width="210mm" height="297mm" viewBox="0 0 210 297" xmlns:sodipodi="urn:s" xmlns:inkscape="urn:i"',
  );
  near(sides(document.bounds()), [5, 9, 15, 11]);
  assert.equal(document.warnings, []);
});

test("Figma's trailing clip definitions and root fill are read", () => {
  const document = read(
    `<g clip-path="url(#clip0_1_2)"><path d="M-5 5H50" stroke="black" stroke-width="2"/></g>
    <defs><clipPath id="clip0_1_2"><rect width="24" height="24" fill="white" transform="translate(1)"/></clipPath></defs>`,
    'width="24" height="24" viewBox="0 0 24 24" fill="none"',
  );
  near(sides(document.bounds()), [1, 4, 25, 6], 1e-6);
});

test('elements outside the SVG namespace are not drawn', () => {
  const square = 'width="1" height="1"';
  const source = `<s:svg xmlns:s="http://www.w3.org/2000/svg"><rect ${square}/><s:rect id="a" ${square}/></s:svg>`;
  assert.equal(
    readSvg(source).shapes.map(({ id }) => id),
    ['a'],
  );
});

test('character references and entities that hold markup are expanded', () => {
  near(area(read('<path d="M0 0h4&#10;v4z"/>').shapes[0].path), 8);
  const doctype = `<!DOCTYPE svg [<!ENTITY w "7"><!ENTITY box "<rect width='&w;' height='2'/>">]>`;
  near(sides(readSvg(doctype + svg('&box;')).bounds()), [0, 0, 7, 2]);
});

test('long values and comments are read exactly, and text that looks like them is left alone', () => {
  const long = 'x'.repeat(70_000);
  const source = svg(`<!--${long} a="${long}" ${long}-->
<g a="${long}" b='c="${long}"' c="${long}&#10;y" d="${long}&amp;e='${long}'" e="="  ${' '.repeat(40)} f="g"/>
<style>[a="${long}"]{} <![CDATA[<!--${long}-->]]></style><g id="last"/>`);
  const file = parseXml(source);
  const [group, style, last] = file.root.elements;
  const expected = { a: long, b: `c="${long}"`, c: `${long}\ny`, d: `${long}&e='${long}'`, e: '=', f: 'g' };
  assert.ok(JSON.stringify(group.attributes) === JSON.stringify(expected));
  assert.ok(file.sheets.get(style) === `[a="${long}"]{} <!--${long}-->`);
  assert.equal([last.line, last.column], [3, source.split('\n')[2].indexOf('<g') + 1]);
  assert.ok(serialize(file) === source);
});

test('a bad tail is drawn up to the fault, with a warning at its element', () => {
  const document = read('\n  <path id="a" d="M1 1H5L9 9 3"/>\n<polygon points="0 0 2 0 2 2 50"/>');
  near(sides(document.bounds()), [0, 0, 9, 9]);
  const [{ element, line, column, message }] = document.warnings;
  assert.equal([element, line, column], ['path', 2, 3]);
  assert.match(message, '<path id="a"> is drawn only up to a fault');
});

const BROKEN = [
  ['nothing', '', /empty/, 1, 1],
  ['a PNG', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), /not SVG/, 1, 1],
  ['plain text', 'M0 0h4', /not SVG/, 1, 1],
  ['a web page', '<!DOCTYPE html>\n<html></html>', /root element is <html>/, 2, 1],
  ['an unclosed element', '<svg>\n<g>\n</svg>', /<g> from line 2 is still open/, 3, 6],
  ['a file cut short', '<svg>\n<path d="M0', /not well-formed/, 2, 11],
  ['an unquoted value', `<svg a="${'b'.repeat(50)}">\n<g x=1/></svg>`, /Unquoted/, 2, 6],
  ['an unknown entity', '<svg>&constructor;</svg>', /entity/, 1, 18],
  ['two roots', '<svg/>\n<svg/>', /follows the root/, 2, 1],
  ['another namespace', '<svg xmlns="urn:x"/>', /namespace/, 1, 1],
  ['an undeclared legacy encoding', Buffer.from('<svg>\n<g id="é"/></svg>', 'latin1'), /not valid utf-8/, 2, 8],
  ['an unknown encoding', Buffer.from(declaring('klingon')), /"klingon" is unknown/, 1, 1],
  ['gzip cut short', gzipSync(CLEAN).subarray(0, 60), /gzip/, 1, 1],
];

for (const [name, source, reason, line, column] of BROKEN)
  test(`${name} is refused with its cause and place`, () => {
    assert.throws(
      () => readSvg(source),
      (error) => {
        assert.instance(error, SvgError);
        assert.match(error.reason, reason);
        assert.equal([error.line, error.column], [line, column]);
        return true;
      },
    );
  });

test('a source of the wrong type is a TypeError', () => {
  for (const source of [undefined, null, 4, {}]) throws(() => readSvg(source), TypeError, /^source must be/);
});

test('what is not a shape gets a warning', () => {
  const document = read('<text id="t">a</text>\n<image width="4" height="4"/>\n<script>1</script>');
  assert.equal(
    document.warnings.map(({ element, line }) => `${element} ${line}`),
    ['text 1', 'image 2', 'script 3'],
  );
  assert.match(messagesOf(document), '<text id="t">');
});

test.run();
