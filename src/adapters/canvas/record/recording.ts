import { Rect } from 'pathwright';
import { checkFlag, checkOptions, nonNegative } from '../../../geom/check.js';
import type { FullContext } from '../context.js';
import { checkContext } from '../context.js';
import { writeSvg } from '../export/write-svg.js';
import { standIn } from '../stand-in.js';
import type { CanvasContext, CanvasRecording, CanvasShape, CanvasSvg } from '../types.js';
import { marksAt, visibleMarksAt } from './hits.js';
import type { Mark } from './mark.js';
import { asDrawn, shapeOf } from './mark.js';
import { Tracker } from './tracker.js';

type HitOptions = Parameters<CanvasRecording<unknown>['hitTest']>[2];

/** @internal The contexts of `vectorCanvas`, which have been recorded from the start. */
export const vectorRecordings = new WeakMap<object, CanvasRecording<unknown>>();

/** Wraps a real 2D context, so that what is drawn through it can be hit-tested without reading pixels, and saved as SVG. */
export function recordCanvas<Context extends CanvasContext>(context: Context): CanvasRecording<Context> {
  const known = vectorRecordings.get(context) as CanvasRecording<Context> | undefined;
  return known ?? recordingOf(context, new Tracker(checkContext(context)));
}

/** @internal */
export function recordingOf<Context extends object>(context: Context, tracker: Tracker): CanvasRecording<Context> {
  const real = context as FullContext;
  const { canvas } = real;
  function hits(x: number, y: number, options: HitOptions = {}): Iterable<Mark> {
    const { tolerance: given, visible = false } = checkOptions(options);
    const tolerance = nonNegative('tolerance', given ?? 0);
    if (!checkFlag('visible', visible)) return marksAt(tracker.marks, { x, y, tolerance });
    const isOnCanvas = new Rect(0, 0, canvas.width, canvas.height).contains(x, y, tolerance);
    return isOnCanvas ? visibleMarksAt(tracker.marks, { x, y, tolerance }, tracker.style) : [];
  }

  return {
    context: standIn(context, { after: tracker.listeners }),
    get id(): CanvasShape['id'] {
      return tracker.id;
    },
    set id(id: CanvasShape['id']) {
      tracker.id = id;
    },
    get shapes(): CanvasShape[] {
      return tracker.marks.filter(({ kind, figure }) => kind === 'shape' && !figure?.isPoint).map(shapeOf);
    },
    hitTest(x: number, y: number, options?: HitOptions): CanvasShape | undefined {
      const [top] = hits(x, y, options);
      return top && shapeOf(top);
    },
    hitTestAll: (x: number, y: number, options?: HitOptions): CanvasShape[] => Array.from(hits(x, y, options), shapeOf),
    toSvg: (): CanvasSvg =>
      writeSvg(
        real,
        tracker.marks.map((mark) => asDrawn(mark, tracker.style)),
      ),
    clear: (): void => tracker.clear(),
  };
}
