// Colors are carried as the text that was written. All that geometry needs is whether one is valid, and its alpha.

const NAMES = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown burlywood
  cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan darkgoldenrod
  darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon
  darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray
  dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green
  greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon
  lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon
  lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen magenta
  maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen
  mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive
  olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru
  pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen
  seashell sienna silver skyblue slateblue slategray slategrey snow springgreen steelblue tan teal thistle tomato
  turquoise violet wheat white whitesmoke yellow yellowgreen transparent currentcolor accentcolor accentcolortext
  activetext buttonborder buttonface buttontext canvas canvastext field fieldtext graytext highlight highlighttext
  linktext mark marktext selecteditem selecteditemtext visitedtext`;
const NAMED = new RegExp(`^(?:${NAMES.replace(/\s+/g, '|')})$`, 'i');
const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark)\(.+\)$/is;

export function isColor(text: string): boolean {
  return HEX.test(text) || NAMED.test(text) || FUNCTION.test(text);
}

/** HTML's sixteen names, which tools mix with numbers in one file. */
const BASIC: ReadonlyMap<string, string> = new Map(
  `black:000 silver:c0c0c0 gray:808080 white:fff maroon:800000 red:f00 purple:800080 fuchsia:f0f green:008000 lime:0f0
  olive:808000 yellow:ff0 navy:000080 blue:00f teal:008080 aqua:0ff`
    .split(/\s+/)
    .map((entry) => [entry.split(':')[0], `#${entry.split(':')[1]}`]),
);

/** The same for the usual spellings of one color, and never the same for two colors. */
export function colorKey(color: string): string {
  const text = BASIC.get(color.toLowerCase()) ?? color.toLowerCase();
  const channels = /^rgb\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)\s*\)$/.exec(text)?.slice(1);
  if (channels)
    return `#${channels.map((value) => Math.min(255, Number(value)).toString(16).padStart(2, '0')).join('')}`;
  return /^#.{3,4}$/.test(text) ? text.replace(/\w/g, '$&$&') : text;
}

/** From 0 to 1, or NaN where the text does not tell. */
export function alphaOf(color: string): number {
  if (color[0] === '#') {
    if (color.length === 5) return Number.parseInt(color[4], 16) / 15;
    return color.length === 9 ? Number.parseInt(color.slice(7), 16) / 255 : 1;
  }
  if (!color.includes('(')) return color.toLowerCase() === 'transparent' ? 0 : 1;
  if (/^(?:color-mix|light-dark)|\(.*\(/is.test(color)) return Number.NaN;
  const alpha = color.split('/')[1] ?? color.split(',')[3];
  return alpha === undefined ? 1 : parseOpacity(alpha);
}

/** A number or a percentage, clamped to the range from 0 to 1. */
export function parseOpacity(text: string): number {
  return Math.min(1, Math.max(0, Number.parseFloat(text) / (text.includes('%') ? 100 : 1)));
}

/** Splits `url(#id) fallback`. Undefined for any other value. */
export function parseReference(text: string): { url: string; fallback: string } | undefined {
  const match = /^url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"'()]*))\s*\)(.*)$/is.exec(text);
  return match ? { url: match[1] ?? match[2] ?? match[3], fallback: match[4].trim() } : undefined;
}
