// Text as editors and chart tools write it. Each is the content of a picture of 400 by 400, in Noto Sans at 40.
import { GRADIENT_STOPS } from '../svg/pictures.js';

const text = (content, attributes = '', y = 100) => `<text x="20" y="${y}" ${attributes}>${content}</text>`;
/** One line for each set of attributes. */
const lines = (content, ...all) =>
  all.map((attributes, i) => text(content, attributes, ((i + 0.8) * 380) / all.length)).join('');
const each = (name, values) => values.split(' ').map((value) => `${name}="${value}"`);
const styles = (...all) => all.map((style) => `style="${style}"`);
const ARC = '<path id="p" d="M30 250C100 50 300 50 370 250" pathLength="100" fill="none" stroke="gray"/>';
const BASELINES = 'middle central hanging mathematical ideographic text-before-edge text-after-edge';
const GRADIENT = `<linearGradient id="g" x2="1" y2="1">${GRADIENT_STOPS}</linearGradient>`;
const RTL = `font-family="Noto Sans, Noto Sans Hebrew, Noto Sans Arabic"`;

export const TEXT_CASES = {
  'a halo and other shadows': lines(
    'Halo <tspan fill="teal">too</tspan>',
    ...styles(
      'text-shadow:-2px -2px red,2px 2px 0 #00f',
      'color:orange;text-shadow:.1em 0',
      'fill:none;stroke:#000;text-shadow:red 5px 5px',
      'stroke:blue;stroke-width:4;paint-order:stroke;text-shadow:0 14px lime',
    ),
  ),
  'right to left past U+FFFF': text('שלום 😀 עולם', 'font-family="DejaVu Sans"'),
  'joining across spans': lines(
    'ال<tspan font-size="50">كتاب</tspan> د<tspan font-size="30">ب</tspan>ر',
    RTL,
    'font-family="DejaVu Sans"',
  ),
  'case by language': lines(
    'iki user_id',
    'lang="tr" font-family="DejaVu Sans" style="text-transform:uppercase"',
    'style="text-transform:capitalize"',
  ),
  'small capitals that a font lacks': lines(
    'Small Caps',
    ...['all-small-caps', 'small-caps'].map((kind) => `font-family="DejaVu Serif" style="font-variant-caps:${kind}"`),
  ),
  'oblique angles': lines(
    'Leaning',
    ...[0, 20].map((angle) => `font-family="DejaVu Serif" style="font-style:oblique ${angle}deg"`),
  ),
  'rotate on a path': `${ARC}<text rotate="-90 30"><textPath href="#p" startOffset="20">Turn</textPath></text>`,
  'kerning and ligatures': lines(
    'AVATAR office To.',
    '',
    ...styles('font-kerning:none', 'font-variant-ligatures:none'),
  ),
  'white space': lines(
    '\n  a  b\t<tspan> c </tspan> <tspan>d</tspan>\ne ',
    '',
    'xml:space="preserve"',
    'style="white-space:pre"',
  ),
  'entities and CDATA': text('R&amp;D <![CDATA[<b>]]><!-- no --> &#xe9;e&#x301;<title>no</title>'),
  'spaces that the font lacks': text('1&#xa0;2&#x2003;3&#x2009;4&#xad;5&#x200b;6'),
  'position lists':
    '<text x="20 80 150" y="60 90" dx="0 0 0 10 1em" dy="0 0 20 -.5em">Pos<tspan x="30" dy="2em 5">ion</tspan>s</text>',
  rotation: text('Tur<tspan rotate="-20 90">ned</tspan> on', 'rotate="10 20 30"'),
  'lengths in ex and percent': '<text x="10%" y="25%" dy="2ex" dx="1cm">Units</text>',
  anchors: `<g transform="translate(180)">${lines('One <tspan font-size="20">two</tspan><tspan x="20" dy="1em">line</tspan>', ...each('text-anchor', 'start middle end'))}</g>`,
  'dominant baselines': lines('Base <tspan font-size="20">line</tspan>', ...each('dominant-baseline', BASELINES)),
  'alignment baselines': lines('Base <tspan font-size="20">line</tspan>', ...each('alignment-baseline', BASELINES)),
  'aligned spans': text(
    each('alignment-baseline', BASELINES)
      .map((one) => `<tspan ${one}>Ab</tspan>`)
      .join(''),
  ),
  'shifted baselines': text(
    each('baseline-shift', 'sub super 30% -8')
      .map((one) => `x<tspan font-size="24" ${one}>2</tspan>`)
      .join(''),
  ),
  spacing: lines('fine print, set', 'letter-spacing="6"', 'letter-spacing="-.05em"', 'word-spacing="30"'),
  'a stated length': lines(
    'Fit in',
    'textLength="340"',
    'textLength="340" lengthAdjust="spacingAndGlyphs"',
    'textLength="70"',
  ),
  'stated lengths in spans': text(
    'a <tspan textLength="90">bcd</tspan> e <tspan textLength="30" lengthAdjust="spacingAndGlyphs">fgh</tspan> i',
  ),
  decorations: lines(
    'Line <tspan fill="red" font-size="20">on</tspan> it',
    ...each('text-decoration', 'underline line-through'),
    ...styles('text-decoration:underline 8px red', 'text-decoration:underline double'),
  ),
  'a decoration from a group': `<g text-decoration="underline" fill="red">${text('Line', 'fill="blue"')}</g>`,
  'weights and styles': lines('Weight', ...each('font-weight', '300 500 600 bold'), 'font-style="italic"'),
  'a faked bold and italic': lines(
    'Faked',
    'font-family="DejaVu Serif" font-weight="bold"',
    'font-family="DejaVu Serif" font-style="italic"',
  ),
  stretch: lines('Narrow', 'font-family="DejaVu Sans"', 'font-family="DejaVu Sans" font-stretch="condensed"'),
  'the font shorthand': lines(
    'Short hand',
    ...styles("font:bold 30px/2 'Noto Sans'", 'font:italic 2em Nope,Noto Sans', 'font:small-caps 40px DejaVu Serif'),
  ),
  'a variable font': `<g font-family="Inter">${lines('Inter 4&amp;A', ...each('font-weight', '150 400 850'), 'font-size="16"', `style="font-variation-settings:'wght' 700,'opsz' 14"`, 'style="font-variant-numeric:tabular-nums"')}</g>`,
  'text-transform': lines("don't stop-me", ...styles('text-transform:uppercase', 'text-transform:capitalize')),
  'subsets and fallback': text('a Жук ∑ ☃ b', 'font-family="Noto Sans, DejaVu Sans"'),
  'right to left': `<g ${RTL}>${text('a (שלום 12) b')}${text('مرحبًا <tspan fill="red">بالعا</tspan>لم', '', 180)}<text x="380" y="260" direction="rtl">שלום abc [עולם]!</text>${text('abc <tspan direction="rtl" unicode-bidi="bidi-override">def</tspan> g', '', 340)}</g>`,
  'a path': `${ARC}<text><textPath href="#p" startOffset="10">Along <tspan dy="-10" fill="red">the</tspan> way and off the end</textPath></text>`,
  'the middle of a path': `${ARC}<text text-anchor="middle" dy="30"><textPath xlink:href="#p" startOffset="50%">Middle</textPath></text>`,
  'a path of its own': '<text><textPath path="M30 250C100 50 300 50 370 250">Inline path</textPath></text>',
  'a gradient': GRADIENT + text('Gra<tspan font-size="90">di</tspan>ent', 'fill="url(#g)" font-weight="bold"'),
  strokes: lines(
    'Pen',
    'font-size="120" fill="gold" stroke="navy" stroke-width=".05em"',
    'font-size="120" fill="gold" stroke="navy" stroke-width="12" stroke-linejoin="round" paint-order="stroke"',
  ),
  'what text does not inherit': `<marker id="m"><rect width="9" height="9"/></marker><g marker-mid="url(#m)" fill-rule="evenodd">${text('O<tspan dx="-50" transform="scale(2)">O</tspan>WW', 'font-size="90" letter-spacing="-25"')}</g>`,
  'style sheets': `<style>text{fill:green} path{fill:red;stroke:red} tspan:last-child{opacity:.4} .big{font-size:60px}</style>${text('a <tspan class="big">b</tspan> <tspan>c</tspan>')}`,
  'text as a clip': `<clipPath id="c">${text('Cl<tspan dy="20">ip</tspan>', 'font-size="120" font-weight="bold"')}</clipPath><circle cx="100" cy="60" r="90" fill="teal" clip-path="url(#c)"/>`,
  'text as a clip, through a use': `<clipPath id="c"><use href="#t" y="150"/></clipPath>${text('Cl<tspan fill="red">ip</tspan>', 'id="t" font-size="120"')}<rect width="400" height="230" fill="teal" clip-path="url(#c)"/>`,
  'text as a mask': `<mask id="m"><rect width="400" height="400" fill="white"/>${text('Mask', 'font-size="90"')}</mask><rect width="300" height="120" fill="teal" mask="url(#m)"/>`,
  'a clip by the box of text': `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".8" height=".6"/></clipPath><g clip-path="url(#c)">${text('Half', 'font-size="90"')}</g>`,
  'a turn about the box of text': text('Turn', 'style="transform-box:fill-box;transform-origin:center;rotate:30deg"'),
  'uses with other fonts': `<defs>${text('Use<tspan fill="red">d</tspan>', 'id="t"', 50)}<g id="two"><use href="#t"/><use href="#t" x="180" font-style="italic"/></g></defs><use href="#two"/><use href="#two" y="100" font-size="60" fill="blue"/><use href="#t" y="200" font-weight="bold"/>`,
  'markers and patterns': `<marker id="m" overflow="visible"><text>M</text></marker><pattern id="p" width="50" height="50" patternUnits="userSpaceOnUse"><text y="40">p</text></pattern><path d="M20 60H200" marker-end="url(#m)"/><rect y="100" width="200" height="100" fill="url(#p)"/>`,
  'hidden spans': text('a<tspan display="none">b</tspan><tspan visibility="hidden">c</tspan><a href="#">d</a>'),
};
