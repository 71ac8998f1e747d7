import { checkFlag, checkOptions, nonNegative, positive } from '../../geom/check.js';
import { blankBezier, tangentAt } from '../../geom/curve/bezier.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';
import { Path } from '../../geom/path.js';
import { transformStream } from '../../geom/stream/operations.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import type { PathLike } from '../../parse/to-path.js';
import { toPath } from '../../parse/to-path.js';
import type { Stroke } from '../style.js';
import { type Course, cornersOf, coursesOf, poseAt } from '../toolkit/corners.js';
import { checkCopies, motifOf } from '../toolkit/motif.js';

export interface StampStrokeOptions {
  /** Its origin goes on the line, with its x axis along that. Default: a dot. */
  shape?: PathLike;
  /** Scales the shape to this height. By default it keeps its size. */
  width?: number;
  /** The distance from one stamp to the next, stretched to go evenly round a closed subpath. Default: 1.5 times the shape's length. */
  spacing?: number;
  /** False keeps each stamp upright. Default true. */
  rotate?: boolean;
}

const DOT = 'M-.5 0A.5 .5 0 0 1 .5 0A.5 .5 0 0 1-.5 0Z';
const USUAL_SPACING = 1.5;
/** A stamp within this share of the spacing of a corner or an end is on it. */
const NEAR = 1e-6;

/** Repeats a shape along a line. */
export function stampStroke(options: StampStrokeOptions = {}): Stroke {
  const { shape = DOT, width, rotate = true } = checkOptions(options);
  const motif = motifOf(shape);
  const box = motif.bounds();
  const scale = width === undefined ? 1 : nonNegative('width', width) / box.height;
  const spacing =
    options.spacing === undefined ? USUAL_SPACING * scale * box.width : positive('spacing', options.spacing);
  checkFlag('rotate', rotate);
  return (source: PathLike): Path => {
    const courses = coursesOf(toPath(source)).filter(({ ruler }) => ruler.size > 0 && scale > 0);
    checkCopies(
      motif,
      courses.reduce((sum, course) => sum + countOn(course, spacing), 0),
      'spacing',
      spacing,
    );
    const stream = streamFrom((writer) => {
      for (const course of courses)
        for (const { x, y, dx, dy } of posesOn(course, spacing)) {
          const [a, b] = rotate ? [scale * dx, scale * dy] : [scale, 0];
          writer.writeStream(transformStream(motif.geometry.stream, { a, b, c: -b, d: a, e: x, f: y }));
        }
    });
    return Path.fromStream(stream);
  };
}

function countOn({ ruler, closed }: Course, spacing: number): number {
  return closed ? Math.max(1, Math.round(ruler.length / spacing)) : 1 + Math.floor(ruler.length / spacing + NEAR);
}

/** A stamp on a corner faces half way between its sides. */
function* posesOn(course: Course, spacing: number): Generator<Pose> {
  const { ruler, closed } = course;
  const count = countOn(course, spacing);
  const corners = cornersOf(course, 0);
  for (let i = 0, next = 0; i < count; i++) {
    const distance = Math.min(ruler.length, i * (closed ? ruler.length / count : spacing));
    while (corners[next]?.distance < distance - NEAR * spacing) next++;
    const pose = poseAt(ruler, distance);
    if (corners[next]?.distance <= distance + NEAR * spacing) {
      const [dx, dy] = tangentAt(ruler.load(corners[next].before, blankBezier()), 1);
      const angle = Math.atan2(dy, dx) + corners[next].turn / 2;
      yield { ...pose, dx: Math.cos(angle), dy: Math.sin(angle) };
    } else yield pose.dx || pose.dy ? pose : { ...pose, dx: 1, dy: 0 };
  }
}
