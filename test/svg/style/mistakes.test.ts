import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { messagesOf, read } from '../markup.js';

const MISTAKES = [
  ['<rect width="10,5" height="2"/>', '<rect> has an invalid width, "10,5"'],
  ['<circle r="NaN"/>', 'invalid r, "NaN"'],
  ['<circle r="-1"/>', 'invalid r, "-1"'],
  ['<svg viewBox="0 0 24"/>', 'invalid viewBox, "0 0 24"'],
  ['<svg preserveAspectRatio="xmidymid"/>', 'invalid preserveAspectRatio'],
  ['<linearGradient gradientUnits="userspaceonuse"/>', 'invalid gradientUnits'],
  ['<pattern patternTransform="scale(undefined)"/>', 'invalid patternTransform'],
  ['<path stroke="rgb(undefined,0,0)"/>', 'invalid stroke, "rgb(undefined,0,0)"'],
  ['<path style="fill=red"/>', 'invalid style, "fill=red"'],
  ['<path style="--w:thick;stroke-width:var(--w)"/>', 'variables that make an invalid stroke-width, "thick"'],
  ['<g font-weight="heavy"><text/></g>', 'invalid font-weight'],
  ['<g font-size="5vw"/>', 'depends on the size of the window'],
  ['<use x="var(--x)"/>', 'a variable in its x'],
  ['<path strokeWidth="6"/>', 'has strokeWidth, which is ignored as in a browser: SVG spells it stroke-width'],
  ['<path style="fillRule:evenodd"/>', 'spells it fill-rule'],
  ['<path stroke_linecap="round"/>', 'spells it stroke-linecap'],
  ['<svg viewbox="0 0 1 1"/>', 'spells it viewBox'],
  ['<use xlinkHref="#a"/>', 'spells it xlink:href'],
  ['<style>.a{fill:red}</style><path className="a"/>', 'spells it class'],
  ['<clippath/>', 'spells it <clipPath>'],
];

for (const [body, warning] of MISTAKES)
  test(`${body} gets a warning`, () => assert.match(messagesOf(read(body)), warning));

test('what is unusual but harmless gets none', () => {
  const body = `<rect width="1e1%" height=" 2mm " rx="auto" x="" data-strokeWidth="2" className="icon"/>
    <path strokeWidth="2" stroke-width="2" enable-background="new"/>
    <path style="font-family:Times 10;-inkscape-font-specification:'Sans, Bold';marker:none;solid-color:#000;;"/>`;
  assert.is(messagesOf(read(body)), '');
});

test.run();
