import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { messagesOf, read } from '../markup.js';

const styled = (sheet, attributes = '') =>
  read(`<style>${sheet}</style><g class="outer" fill="gray"><path/>
    <rect id="a" class="b c" width="1" height="1" ${attributes}/></g>`);

/** In each, green must win. */
const CASES = {
  'an attribute beats inheritance': ['', 'fill="green"'],
  'any rule beats an attribute': ['*{fill:green}', 'fill="red"'],
  'a class beats names': ['.b{fill:green} svg g rect{fill:red}'],
  'an id beats classes': ['#a{fill:green} .outer .b.c{fill:red}'],
  'the later of equals wins': ['.c{fill:red} .b{fill:green}'],
  'a style attribute beats an id': ['#a{fill:red}', 'style="fill:green"'],
  '!important beats a style attribute': ['rect{fill:green !important}', 'style="fill:red"'],
  'a rule on a group is inherited': ['.outer{fill:green}', 'fill="inherit"'],
  'each selector of a list has its own specificity': ['#none,rect{fill:red} .b{fill:green} rect{fill:red}'],
  ':where adds no specificity, and :is does': [':is(#a){fill:green} :where(#a).b{fill:red}'],
  'combinators and attributes match': ['g>path+[width="1"]:last-child{fill:green} svg>rect,path~g{fill:red!important}'],
  'names are case-sensitive, and properties are not': ['rect{FILL:green} RECT,.B,#A{fill:red}'],
  'an escaped name matches': ['.\\62{fill:green}'],
  'an invalid value is passed over': ['.b{fill:green;fill:12}'],
  'comments and broken rules are passed over': ['/* .b{fill:red} */ .b{;fill:/* x */green;oops} ??{fill:red}'],
  'variables are filled in': [':root{--x:green} .b{fill:var(--x,red)}'],
  'rules for a screen apply': ['@media print, screen{.b{fill:green}} @media print{.b{fill:red}}'],
  'the picture is read at rest': ['.b{fill:green} .b:hover{fill:red}'],
};

for (const [name, [sheet, attributes]] of Object.entries(CASES))
  test(name, () => assert.is(styled(sheet, attributes).shapes[0].fill.paint, 'green'));

test('styles that come and go get a warning', () => {
  assert.match(messagesOf(styled('.b:hover{stroke:red}')), '<rect id="a"> has styles that depend on ".b:hover"');
  assert.match(messagesOf(styled('@media (min-width:9px){.b{stroke:red}}')), 'depend on @media');
});

test('a sheet with stray brackets is read alike, whatever was read before it', () => {
  for (const opener of ['(', '[', '{'])
    for (const closer of [')', ']', '}']) {
      styled(opener.repeat(200));
      assert.is(styled(`.b{fill:green}()${closer}@media a${closer}}([b`).shapes[0].fill.paint, 'green');
    }
});

test('a shape inherits from the use that shows it', () => {
  const { shapes } = read('<defs fill="red"><circle id="a" r="1"/></defs><use href="#a" fill="currentColor"/>');
  assert.is(shapes[0].fill.paint, 'currentColor');
});

test.run();
