// The Draw tab: a sheet of paper that takes the pointer, and draws each line with `freehand`.
import { freehand, freehandLine, type LiveFreehand, liveFreehand, type Path, PathBuilder } from 'pathwright';
import { byId, keysOf, make, makeSvg } from './dom.js';

interface Line {
  /** x, y and, from a pen, pressure. */
  readonly samples: number[][];
  readonly element: SVGElement;
}

/** Its `element` shows only the tip. The rest is in `settled`, which is added to and never redrawn. */
interface Growing extends Line {
  readonly pen: LiveFreehand;
  readonly settled: SVGElement;
}

const SLIDERS = {
  width: { min: '1', max: '40', step: '1', value: '8' },
  thinning: { min: '-1', max: '1', step: '0.1', value: '0.5' },
  smoothing: { min: '0', max: '1', step: '0.1', value: '0.5' },
  taper: { min: '0', max: '200', step: '5', value: '0' },
};
const PRECISION = 2;

const lines: Line[] = [];
const options: Record<string, number> = {};

/** `onChange` hears when a line is finished or taken away, or the pen changes. */
export function watchPaper(onChange: () => void): void {
  const paper = byId<SVGSVGElement>('paper');
  /** Each finger or pen that is down draws a line of its own. */
  const growing = new Map<number, Growing>();
  const settle = (): void => {
    const samples = lines.reduce((sum, line) => sum + line.samples.length, 0);
    const bytes = lines.reduce((sum, { element }) => sum + (element.getAttribute('d')?.length ?? 0), 0);
    byId('tally').textContent = samples
      ? `${samples} samples, drawn in ${bytes} bytes of path data.`
      : 'Draw with a pen, a finger or the mouse. The width follows a pen’s pressure, and otherwise speed.';
    onChange();
  };
  const extend = (event: PointerEvent): void => {
    const line = growing.get(event.pointerId);
    if (!line) return;
    const { x, y } = paper.getBoundingClientRect();
    // A pen reports several times between frames.
    const reports = event.getCoalescedEvents?.() ?? [];
    for (const { clientX, clientY, pressure, pointerType } of reports.length > 0 ? reports : [event]) {
      const sample = [clientX - x, clientY - y, ...(pointerType === 'pen' ? [pressure] : [])];
      line.samples.push(sample.map((value) => Number(value.toFixed(PRECISION))));
      const { settled, tip } = line.pen.add(line.samples[line.samples.length - 1]);
      if (!settled.isEmpty) line.settled.append(makeSvg('path', { d: settled.toString({ precision: PRECISION }) }));
      line.element.setAttribute('d', tip.toString({ precision: PRECISION }));
    }
  };

  paper.onpointerdown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const line = { samples: [], element: makeSvg('path'), settled: makeSvg('g'), pen: liveFreehand(options) };
    paper.append(line.settled, line.element);
    lines.push(line);
    growing.set(event.pointerId, line);
    extend(event);
    paper.setPointerCapture(event.pointerId);
  };
  paper.onpointermove = extend;
  paper.onpointerup = paper.onpointercancel = ({ pointerId }: PointerEvent): void => {
    const line = growing.get(pointerId);
    if (!line) return;
    growing.delete(pointerId);
    line.settled.remove();
    redraw(line);
    settle();
  };
  const keepFirst = (count: number): void => {
    for (const { element } of lines.splice(count)) element.remove();
    settle();
  };
  byId('undo').onclick = (): void => keepFirst(-1);
  byId('clear').onclick = (): void => keepFirst(0);
  byId('pen').append(...keysOf(SLIDERS).map((name) => sliderFor(name, settle)));
  settle();
}

function sliderFor(name: keyof typeof SLIDERS, onChange: () => void): HTMLElement {
  const input = make('input', { type: 'range', name, ...SLIDERS[name] });
  const shown = make('span', { className: 'value', ariaHidden: 'true' }, input.value);
  options[name] = Number(input.value);
  input.oninput = (): void => {
    options[name] = Number(input.value);
    shown.textContent = input.value;
    lines.forEach(redraw);
    onChange();
  };
  return make('label', {}, name, input, shown);
}

function redraw({ samples, element }: Line): void {
  element.setAttribute('d', freehand(samples, options).toString({ precision: PRECISION }));
}

/** All that is drawn. Outlines all run one way, so they add up. */
export function drawnPath(): Path {
  return lines.reduce((builder, { samples }) => builder.add(freehand(samples, options)), new PathBuilder()).toPath();
}

/** The path data of their centre lines. */
export function drawnLines(): string {
  return lines.map(({ samples }) => freehandLine(samples, options).toString({ precision: 1 })).join('\n');
}

export function drawingCode(): string {
  return [
    'import { freehand } from "pathwright";',
    '',
    `const options = ${JSON.stringify(options)};`,
    `const lines = [\n${lines.map(({ samples }) => `  ${JSON.stringify(samples)},\n`).join('')}];`,
    `for (const samples of lines) console.log(freehand(samples, options).toString({ precision: ${PRECISION} }));`,
    '',
  ].join('\n');
}
