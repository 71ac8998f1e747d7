// A canvas changes what is already on it, and SVG only adds. So an eraser becomes a mask on all that came before.

import { Rect } from 'pathwright';
import type { FullContext } from '../context.js';
import type { Mark } from '../record/mark.js';
import { isOpaque } from '../record/mark.js';
import type { Kept, Operator } from '../record/operators.js';
import { ERASER, isUnbounded, SOURCE_OVER } from '../record/operators.js';
import type { CanvasSvg } from '../types.js';
import { Images } from './images.js';
import { Pieces } from './pieces.js';
import { Runs } from './runs.js';
import { element, reference, Sheet } from './sheet.js';

/** Marks in a row that can be composited as one. */
type Step = readonly Mark[];

/** Beyond this many steps, erasers are shared out between halves, so that the depth grows with their logarithm. */
const MOST_NESTED = 16;
/** Soft erasers cannot be shared out, since what lies under a shape would show through it. Each nests a mask. */
const MOST_MASKS = 200;
/** Each step that is cut to what lies under it draws all of that once more, so they double a viewer's work. */
const MOST_DEPENDENT = 8;

export function writeSvg(context: FullContext, marks: readonly Mark[]): CanvasSvg {
  const { width, height } = context.canvas;
  const sheet = new Sheet(context, marks);
  const body = new Compositor(sheet).paint(marks, new Rect(0, 0, width, height));
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return {
    svg: element('svg', sheet.attributes(root), sheet.definitions + body),
    warnings: [...sheet.warnings.values()],
  };
}

class Compositor {
  private readonly sheet: Sheet;
  private readonly runs: Runs;
  private dependentSteps = 0;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
    this.runs = new Runs(sheet, new Pieces(sheet, new Images(sheet, (marks, area) => this.paint(marks, area))));
  }

  paint(marks: readonly Mark[], area: Rect): string {
    return this.compose(stepsOf(marks), area);
  }

  private compose(steps: readonly Step[], area: Rect): string {
    const isErasing = (step: Step): boolean => step[0].operator === ERASER;
    const isSimple = (step: Step): boolean => step.every((mark) => mark.operator === SOURCE_OVER || isHardEraser(mark));
    // Only simple steps can be drawn apart from what is under them.
    const firstSimple = steps.reduce((first, step, i) => (isSimple(step) ? first : Math.max(first, i + 1)), 0);
    const middle = Math.max(firstSimple, steps.length >> 1);
    if (firstSimple > 2 * MOST_MASKS)
      this.sheet.warn(`Soft erasers make over ${MOST_MASKS} masks in one another, which viewers may refuse`);
    if (steps.length - middle <= MOST_NESTED / 2)
      return steps.reduce((below, step) => this.apply(below, step, area), '');
    const [early, late] = [steps.slice(0, middle), steps.slice(middle)];
    const erasers = late.filter(isErasing).flat();
    const below = this.compose(early, area);
    return (erasers.length > 0 ? this.apply(below, erasers, area) : below) + this.compose(late, area);
  }

  private apply(below: string, step: Step, area: Rect): string {
    const { sheet, runs } = this;
    const { operator, clip } = step[0];
    let backdrop = below;
    let source = operator.source === 'none' ? '' : runs.write(operator.isUnder ? [...step].reverse() : step, area);
    if (source && operator.source !== 'all') {
      if (!below) source = operator.source === 'inside' ? '' : source;
      else if (++this.dependentSteps > MOST_DEPENDENT)
        sheet.warn(
          `Paint is cut to what lies under it more than ${MOST_DEPENDENT} times, and the rest is written uncut`,
        );
      else {
        backdrop = `<use href="#${sheet.define('g', {}, below)}"/>`;
        source = this.masked(source, this.coverageOf(backdrop, operator.source, area), area);
      }
    }
    if (backdrop && operator.backdrop !== 'all') {
      const [white, black] = [rectOf(area, '#fff'), rectOf(area, '#000')];
      const kept =
        operator.backdrop === 'none' ? '' : runs.write(step, area, operator.backdrop === 'inside' ? '#fff' : '#000');
      const outside = isUnbounded(operator) ? clip && white + runs.clipped(black, clip) : white;
      backdrop = this.masked(backdrop, (outside ?? '') + kept, area);
    }
    return operator.isUnder ? source + backdrop : backdrop + source;
  }

  /** White where a drawing is, or where it is not. */
  private coverageOf(drawing: string, side: Kept, area: Rect): string {
    const { width, height } = area;
    const region = { maskUnits: 'userSpaceOnUse', x: 0, y: 0, width, height, 'mask-type': 'alpha' };
    const mask = ` mask="${reference(this.sheet.define('mask', region, drawing))}"`;
    return side === 'inside'
      ? element('g', mask, rectOf(area, '#fff'))
      : rectOf(area, '#fff') + element('g', mask, rectOf(area, '#000'));
  }

  private masked(content: string, coverage: string, { width, height }: Rect): string {
    if (!coverage) return '';
    const id = this.sheet.define('mask', { maskUnits: 'userSpaceOnUse', x: 0, y: 0, width, height }, coverage);
    return element('g', ` mask="${reference(id)}"`, content);
  }
}

function stepsOf(marks: readonly Mark[]): Step[] {
  const steps: Mark[][] = [];
  for (const mark of marks) {
    const last = steps[steps.length - 1];
    if (last && canShareStep(last[0].operator, mark.operator)) last.push(mark);
    else steps.push([mark]);
  }
  return steps;
}

function isHardEraser(mark: Mark): boolean {
  return mark.operator === ERASER && isOpaque(mark) && !mark.shadow && !mark.filter;
}

function canShareStep(a: Operator, b: Operator): boolean {
  const isSame = a.source === b.source && a.backdrop === b.backdrop && a.isUnder === b.isUnder;
  return isSame && (a.backdrop === 'all' || a === ERASER);
}

function rectOf({ width, height }: Rect, fill: string): string {
  return `<rect width="${width}" height="${height}" fill="${fill}"/>`;
}
