// Keeps the state in the address, after its #, so that a link shows the same picture. Drawings and files are not in it.
import { OPERATIONS, SECOND_SHAPES } from './operands.js';
import type { State } from './state.js';
import { type Settings, SHADINGS, STYLES } from './styles.js';

const CHOICES = {
  mode: ['gallery', 'inspect', 'stroke', 'boolean', 'draw', 'canvas', 'file'],
  style: Object.keys(STYLES),
  shading: SHADINGS,
  operation: Object.keys(OPERATIONS),
  second: Object.keys(SECOND_SHAPES),
} satisfies Partial<Record<keyof State, readonly string[]>>;
const NAMES = Object.keys(CHOICES) as (keyof typeof CHOICES)[];
/** Browsers refuse a page that changes its address too often. */
const DELAY = 150;

let timer: ReturnType<typeof setTimeout> | undefined;

export function writeAddress(state: State): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const { source, settings, shifts } = state;
    const at = [shifts.a, shifts.b].flatMap(({ x, y }) => [x, y].map((share) => Number(share.toFixed(3))));
    const entries = [
      ...NAMES.map((name) => [name, state[name]]),
      ...Object.entries(settings),
      ['at', at.join(' ')],
      ['rule', source.path.fillRule],
      ['d', source.text],
    ];
    history.replaceState(null, '', `#${new URLSearchParams(entries.map((entry) => entry.map(String)))}`);
  }, DELAY);
}

/** What a control could not hold is left out. */
export function readAddress(): { changes: Partial<State>; text: string | null; isEvenOdd: boolean } {
  const query = new URLSearchParams(location.hash.slice(1));
  const changes: Partial<State> = Object.fromEntries(
    NAMES.flatMap((name) => CHOICES[name].filter((value) => value === query.get(name)).map((value) => [name, value])),
  );
  const settings: Settings = {};
  for (const [name, control] of Object.entries(STYLES[changes.style ?? '']?.controls ?? {})) {
    const text = query.get(name) ?? 'unset';
    if ('rest' in control ? +text >= control.min && +text <= control.max : control.includes(text))
      settings[name] = 'rest' in control ? +text : text;
  }
  const [ax, ay, bx, by] = (query.get('at') ?? '').split(' ').map(Number);
  if ([ax, ay, bx, by].every((share) => Math.abs(share) <= 1))
    changes.shifts = { a: { x: ax, y: ay }, b: { x: bx, y: by } };
  return { changes: { ...changes, settings }, text: query.get('d'), isEvenOdd: query.get('rule') === 'evenodd' };
}
