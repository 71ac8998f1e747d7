// Seeded SVG files that mix all that transformSvg converts.
import { random } from '../support/corpus.js';
import { GRADIENT_STOPS, wrap } from './pictures.js';

/** `extras` may have `masks` and `patterns`. */
export function randomFile(seed, extras = {}) {
  const next = random(seed);
  const pick = (...items) => items[Math.floor(next() * items.length)];
  const int = (from, to) => from + Math.floor(next() * (to - from + 1));
  const maybe = (chance, make) => (next() < chance ? make() : '');
  const some = (most, make) => Array.from({ length: int(1, most) }, make).join('');
  const length = (from, to) => `${int(from, to)}${maybe(0.1, () => '%')}`;
  const point = () => `${int(10, 90)} ${int(10, 90)}`;
  const color = () => pick('red', 'red', 'blue', 'blue', 'green', '#0008', 'currentColor');
  const transform = () =>
    pick(
      `translate(${int(-15, 15)} ${int(-15, 15)})`,
      `rotate(${int(-90, 90)} 50 50)`,
      'scale(.7)',
      'scale(1.2 .6)',
      'skewX(15)',
      'matrix(-1 0 0 1 100 0)',
    );
  const viewport = () =>
    maybe(0.7, () => ` viewBox="${pick('0 0 100 100', '10 20 80 60')}"`) +
    maybe(0.4, () => ` preserveAspectRatio="${pick('none', 'xMinYMax slice')}"`) +
    maybe(0.3, () => ' overflow="visible"');
  const units = (name) => ` ${name}="${pick('userSpaceOnUse', 'objectBoundingBox')}"`;

  /** What the elements being made may link to. It grows as definitions are made, so there are no cycles. */
  const links = { paint: [], clip: [], marker: [], use: [], mask: [] };
  const url = (kind) => (links[kind].length ? `url(#${pick(...links[kind])})` : 'none');
  const paint = () => pick(color(), color(), color(), 'none', url('paint'));
  const properties = (chance) =>
    [
      [3, 'fill', paint],
      [4, 'stroke', paint],
      [3, 'stroke-width', () => pick(2, 3, 5, '4%', '.25em')],
      [1, 'stroke-linecap', () => pick('round', 'square')],
      [1, 'stroke-linejoin', () => pick('round', 'bevel')],
      [0.7, 'stroke-dasharray', () => pick('9.3 5.1', '12.7', 'none')],
      [0.5, 'stroke-opacity', () => 0.5],
      [0.5, 'fill-opacity', () => 0.6],
      [0.5, 'opacity', () => 0.7],
      [1, 'fill-rule', () => pick('evenodd', 'nonzero')],
      [0.7, 'paint-order', () => pick('stroke', 'markers stroke')],
      [0.7, 'clip-path', () => url('clip')],
      [0.7, pick('marker-start', 'marker-mid', 'marker-end'), () => url('marker')],
      [0.5, 'color', () => pick('orange', 'purple')],
      [0.2, 'visibility', () => pick('hidden', 'visible')],
      [0.1, 'display', () => 'none'],
      [0.2, 'font-size', () => '10px'],
      ...(extras.masks ? [[2, 'mask', () => url('mask')]] : []),
    ].flatMap(([weight, name, value]) => (next() < weight * chance ? [[name, value()]] : []));
  const css = (chance) => properties(chance).map((pair) => `${pair.join(':')};`);
  const looks = () =>
    properties(0.13)
      .map(([name, value]) => ` ${name}="${value}"`)
      .join('') +
    maybe(0.2, () => ` style="${css(0.08).join('')}"`) +
    maybe(0.2, () => ` class="${pick('a', 'b')}"`);
  const placing = () =>
    maybe(0.35, () => ` transform="${transform()}"${maybe(0.15, () => ' transform-origin="center"')}`);
  const geometry = () =>
    pick(
      `rect x="${length(5, 50)}" y="${length(5, 50)}" width="${length(20, 45)}" height="${length(20, 45)}" rx="${pick(0, 8)}"`,
      `circle cx="${length(25, 75)}" cy="${length(25, 75)}" r="${length(10, 25)}"`,
      `ellipse cx="${int(25, 75)}" cy="${int(25, 75)}" rx="${int(15, 25)}" ry="${int(12, 20)}"`,
      `line x1="${int(5, 45)}" y1="${int(5, 45)}" x2="${length(50, 95)}" y2="${length(50, 95)}"`,
      `${pick('polygon', 'polyline')} points="${point()} ${point()} ${point()} ${point()}"`,
      `path d="M${point()}q20 -20 35 5L${point()}${pick('', 'z')}M${point()}a12 12 0 1 1 10 10"${maybe(0.2, () => ' pathLength="150"')}`,
    );
  const shape = (id = '') => `<${geometry()}${id}${looks()}${placing()}/>`;
  const frame = () => ` x="${int(0, 30)}" y="${int(0, 30)}" width="${length(40, 80)}" height="${length(40, 80)}"`;
  const element = (depth, id = '') => {
    const kind = depth > 0 ? pick('shape', 'shape', 'shape', 'g', 'g', 'use', 'use', 'svg') : 'shape';
    const content = () => some(3, () => element(depth - 1));
    if (kind === 'g') return `<g${id}${looks()}${placing()}>${content()}</g>`;
    if (kind === 'svg') return `<svg${id}${frame()}${viewport()}${looks()}>${content()}</svg>`;
    if (kind === 'shape' || links.use.length === 0) return shape(id);
    return `<use${id} href="#${pick(...links.use)}"${maybe(0.6, frame)}${looks()}${placing()}/>`;
  };

  let count = 0;
  const define = (kind, make) => {
    const id = `${kind}-${count++}`;
    const text = make(` id="${id}"`);
    links[kind].push(id);
    return text;
  };
  const gradient = (id, tag = pick('linearGradient', 'radialGradient')) =>
    `<${tag}${id}${units('gradientUnits')}${maybe(0.3, () => ' gradientTransform="skewY(20)"')}>${GRADIENT_STOPS}</${tag}>`;
  const clipChild = () =>
    `<${geometry()}${placing()}${maybe(0.3, () => ' clip-rule="evenodd"')}${maybe(0.2, () => ` clip-path="${url('clip')}"`)}/>`;
  const clipPath = (id) =>
    next() < 0.3
      ? `<clipPath${id} clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5"/></clipPath>`
      : `<clipPath${id}${placing()}>${some(3, clipChild)}</clipPath>`;
  const marker = (id) =>
    `<marker${id} viewBox="0 0 100 100" refX="40" refY="50" markerWidth="5" markerHeight="5" orient="${pick('auto', 30, 'auto-start-reverse')}">` +
    `<path d="M0 0L120 50L0 100z" fill="${pick('teal', 'context-stroke')}" stroke="black" stroke-width="20"/></marker>`;
  const grey = () => pick('white', 'white', 'black', '#555', 'red', '#fff8');
  const maskChild = () =>
    `<${geometry()} fill="${grey()}" stroke="${pick(grey(), 'none')}" stroke-width="6" mask="${maybe(0.2, () => url('mask')) || 'none'}"${placing()}/>`;
  const mask = (id) =>
    next() < 0.2
      ? `<mask${id} maskContentUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5" fill="${grey()}"/></mask>`
      : `<mask${id}${maybe(0.5, () => ' maskUnits="userSpaceOnUse"')}${maybe(0.2, () => ' mask-type="alpha"')}><g opacity="${pick(1, 1, 0.7)}">${some(4, maskChild)}</g></mask>`;
  const pattern = (id) =>
    `<pattern${id} ${pick('patternUnits="userSpaceOnUse" width="20" height="14"', 'width=".3" height=".4" viewBox="0 0 12 12"')}` +
    ` patternTransform="${transform()}"><rect width="12" height="7" fill="${color()}"/><circle cx="9" cy="9" r="6" fill="${color()}"/></pattern>`;
  const definitions = [
    extras.masks ? some(3, () => define('mask', mask)) : '',
    extras.patterns ? define('paint', pattern) : '',
    some(2, () => define('paint', gradient)),
    some(2, () => define('clip', clipPath)),
    define('marker', marker),
    define('use', (id) => element(1, id)),
    define('use', (id) => `<symbol${id}${viewport()}>${some(2, () => element(1))}</symbol>`),
  ];
  const rule = () => `${pick('.a', '.b', 'rect', 'circle', '.a>path', 'svg>g', 'polygon+*')}{${css(0.08).join('')}}`;
  const sheet = maybe(0.5, () => `<style>${some(3, rule)}</style>`);
  const body = some(4, () => `${next() < 0.3 ? define('use', (id) => element(2, id)) : element(2)}\n`);
  return wrap(`${sheet}<defs>${definitions.join('\n')}</defs>\n${body}`, 'width="100" height="100"');
}
