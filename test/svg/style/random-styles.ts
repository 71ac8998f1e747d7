// Seeded files whose styles mix what is valid with what only looks it.
import fc from 'fast-check';

const pick = (list) => fc.constantFrom(...list.split('|'));
const spelt = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw(strings, ...values));

const variable = pick('--a|--b|--c|--A');
const plainLength = pick('0|2|7.5|+3|1e1|.5em|2EM|3px|1.5rem|2pt|1mm|10%|-4|-1px|4.|5 px|3p\\78|2deg|NaN|1,5');
const term = pick('2px|.25em|1rem|6pt|5%|-3px|3');
const math = fc.oneof(
  spelt`${pick('calc|CALC|c\\61lc')}(${term}${pick(' + | - |+| -|/**/ + ')}${term})`,
  spelt`${pick('min|max|hypot')}(${term},${term})`,
  spelt`clamp(${term}, ${term}, ${term})`,
  spelt`calc((${term} + ${term}) * ${pick('2|(3 + 5)|sin(30deg)|pi|sqrt(4)')})`,
  spelt`${pick('round|mod|rem')}(${pick('7px|1.3em')}, 2px)`,
  spelt`calc(var(${variable}) * 2)`,
);
const length = fc.oneof(plainLength, math);
const color = pick(
  'red|BLUE|#0f0|#12345|rgb(1 2 3)|rgb(undefined,0,0)|hsl(120deg 100% 25%)|gr\\65 en|none|12|rgb(calc(5*2),0,0)|#00f red',
);

export const VALUES = {
  'stroke-width': length,
  'stroke-dashoffset': length,
  'font-size': fc.oneof(length, pick('larger|SMALLER|large|20px')),
  'stroke-dasharray': fc.oneof(spelt`${length}${pick(' |,| , |,,')}${length}${pick('|||,')}`, pick('none|NONE')),
  'stroke-opacity': pick('.5|50%|2|-1|calc(1/4)|min(30%,60%)|calc(50% + .1)|1px|half'),
  'stroke-miterlimit': pick('2|10|-1|calc(3*2)|4px'),
  'stroke-linecap': pick('round|ROUND|squ\\61re|butt|rounded|"round"|round round'),
  'font-weight': pick('bold|bolder|lighter|250|1001|calc(100*3)|heavy'),
  display: pick('none|NONE|block|visible|inline flex|no ne'),
  visibility: pick('hidden|visible|none'),
  stroke: color,
};

const anyValue = fc.oneof(...Object.values(VALUES));
const wide = pick('inherit|initial|unset|revert|INHERIT');
const through = (value) =>
  fc.oneof(
    spelt`${pick('var|VAR')}(${variable})`,
    spelt`var(${variable},${value})`,
    spelt`var(${variable}, var(${variable}, ${value}))`,
    pick('var(--a)px|var(a)|var(--a,)|var(--a) var(--b)'),
  );
const declared = (value) => fc.oneof({ weight: 5, arbitrary: value }, { weight: 2, arbitrary: through(value) }, wide);
// Chromium lets a variable hold a font size with no unit only for a style attribute. We do not tell the places apart.
const fontSize = fc.oneof(
  {
    weight: 4,
    arbitrary: VALUES['font-size'].filter((text) => !/var|\(3[,)]|^[a-z\\\d]+\(.*[ ,(]3\b(?!px)/i.test(text)),
  },
  wide,
  pick('var(--none,2em)'),
);
const property = fc.oneof(
  ...Object.entries(VALUES).map(([name, value]) =>
    fc.tuple(fc.constant(name), name === 'font-size' ? fontSize : declared(value)),
  ),
);
const custom = fc.tuple(variable, declared(fc.oneof(length, anyValue)));
const shorthand = fc.tuple(
  fc.constant('font'),
  pick('bold 20px/2 serif|2em a, b|italic 9px|var(--none,bold 2em) serif|1.5em monospace|inherit'),
);
const ending = pick('||||||| !important|!IMPORTANT| ! /**/ important| /* ;{x} */| !ie');
const declaration = fc
  .tuple(fc.oneof({ weight: 8, arbitrary: property }, { weight: 4, arbitrary: custom }, shorthand), ending)
  .map(([[name, value], end]) => `${name}:${value}${end}`);
const declarations = fc.array(declaration, { maxLength: 4 }).map((list) => list.join(';'));

const compound = pick(
  'g|path|*|.a|.b|#p|.\\61|:root|g.a|[class~=b]|:is(.a,#p)|:where(g,:oops)|:not(.b)|:has(>path)|:first-child|' +
    ':nth-child(2n + 1)|:nth-last-child(-n+2)|:nth-child(2 of .a,.b)|path:nth-of-type(even)|:only-of-type|g:empty',
);
const selector = fc.oneof(
  { weight: 4, arbitrary: compound },
  { weight: 4, arbitrary: spelt`${compound}${pick(' |>| + |~|,')}${compound}` },
  spelt`${compound}~${compound}${pick(' |~|+')}${compound}`,
  pick('path,:oops|path,.1a|g,path::before|g,::-moz-x|path,|g > > path|g/**/path|g/**/.a'),
);
const inner = fc.oneof(spelt`${pick('|& |> |& + ')}${selector}`, pick('&|&.a|.b &|& &|:not(&)|@media screen'));
const nested = fc.oneof(fc.constant(''), spelt`;${inner}{${declarations}}${declarations}`);
const rule = spelt`${selector}{${declarations}${nested}}`;

const attributes = fc
  .tuple(fc.uniqueArray(property, { maxLength: 2, selector: ([name]) => name }), declarations, pick('|a|b|a b'))
  .map(([list, style, names]) =>
    [...list, ['style', style], ['class', names]].map(([name, value]) => `${name}='${value}'`).join(' '),
  );
const sheet = fc.array(rule, { maxLength: 5 }).map((rules) => rules.join('\n').replaceAll('&', '&amp;'));

export const styledFile = spelt`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" stroke="gray" ${pick('|font-size="10"')}>
<style>${sheet}</style>
<g ${attributes}><path d="M20 20H80" ${attributes}/><g ${attributes}><path id="p" d="M20 50H80" ${attributes}/></g>
<g> </g><path d="M20 80H80" ${attributes}/></g></svg>`;
