// Collects fills in painting order, and joins each to earlier ones of the same paint if that keeps the picture. One
// side has to move past what is painted in between, which it must not overlap. See-through fills must not overlap
// each other either.
import { type Path, type Rect, touches, union } from 'pathwright';
import { boxesMeet, enclose, NO_BOX } from '../../geometry/boxes.js';
import { clipped } from '../../geometry/paths.js';
import { refusingOverflow } from '../../report.js';
import { classesOf } from '../../style/selectors/selectors.js';
import type { XmlElement } from '../../xml/element.js';
import type { Context } from '../context.js';
import { isAnonymous } from '../markup/identity.js';
import { PEN_PROPERTIES } from '../markup/properties.js';

/** A fill looks back over this many paths for one to join. With the next three, that keeps the time linear. */
const MOST_RUNS = 32;
/** A longer run counts as covering all of its box. */
const MOST_BOXES = 512;
/** A run is moved up only past this many fills. */
const MOST_PASSED = 32;
/** After this many exact tests for one fill, boxes that meet count as an overlap. */
const MOST_EXACT_TESTS = 16;
/** A merged path gets the classes of all its shapes, up to this many. They only name styles, which it has anyway. */
const MOST_CLASSES = 32;

export interface Fill {
  readonly element: XmlElement;
  /** Its area is their union. They are in the units that are written. */
  readonly regions: readonly Path[];
  /** Whether the first region has no overlaps to remove. */
  readonly isClean: boolean;
  readonly clips: readonly Path[];
  readonly tolerance: number;
  /** Fills with the same key look alike. Undefined for one that joins no other. */
  readonly key: string | undefined;
  readonly isOpaque: boolean;
  /** Gives the element its final geometry and paint. */
  write(path: Path, tolerance: number): void;
}

/** What a run keeps of a fill, once that is clipped. It may have a million. */
interface Member extends Pick<Fill, 'element' | 'regions' | 'tolerance'> {
  /** Boxes are found when first needed. Opaque fills of one paint never need theirs. */
  box: Rect | undefined;
}

/** Fills that become one path. */
interface Run {
  readonly members: Member[];
  /** The one whose element and place the path takes. */
  host: Fill;
  /** Of the first `boxed` members. */
  box: Rect | undefined;
  boxed: number;
}

type Inputs = Context<'removals'>;

export class Merger {
  private readonly inputs: Inputs;
  private readonly runs: Run[] = [];
  private testsLeft = 0;

  constructor(inputs: Inputs) {
    this.inputs = inputs;
  }

  add(fill: Fill): void {
    const { element, clips, tolerance } = fill;
    const regions = fill.regions.map((region) => clipped(region, clips, tolerance));
    const member = { element, regions, tolerance, box: undefined };
    const run = this.runBelow(fill, member) ?? this.raisedRun(fill, member);
    if (run) run.members.push(member);
    else this.runs.push({ members: [member], host: fill, box: undefined, boxed: 0 });
    if (this.runs.length > (this.inputs.plan.merge ? MOST_RUNS : 0)) this.write(this.runs.shift() as Run);
  }

  /** Writes all that is still held back. No later fill joins any of it. */
  flush(): void {
    if (this.runs.length > 0) for (const run of this.runs.splice(0)) this.write(run);
  }

  /** A run that the fill can sink down to. */
  private runBelow(fill: Fill, member: Member): Run | undefined {
    const earliest = this.runs.findIndex((run) => isAlike(run, fill));
    this.testsLeft = MOST_EXACT_TESTS;
    for (let i = this.runs.length - 1; earliest >= 0 && i >= earliest; i--) {
      const run = this.runs[i];
      if (this.canJoin(run, fill, member)) return run;
      // Two fills of one paint look the same in either order.
      if (!isAlike(run, fill) && this.overlaps(run, member)) break;
    }
    return undefined;
  }

  /** Moves a run up to the fill, if there is one that nothing covers. */
  private raisedRun(fill: Fill, member: Member): Run | undefined {
    const passed: Member[] = [];
    this.testsLeft = MOST_EXACT_TESTS;
    for (let i = this.runs.length - 1; i >= 0; i--) {
      const run = this.runs[i];
      if (this.canJoin(run, fill, member) && !passed.some((other) => this.overlaps(run, other))) {
        this.runs.push(...this.runs.splice(i, 1));
        run.host = fill;
        return run;
      }
      if (passed.length + run.members.length > MOST_PASSED) break;
      passed.push(...run.members);
    }
    return undefined;
  }

  private canJoin(run: Run, fill: Fill, member: Member): boolean {
    return isAlike(run, fill) && (fill.isOpaque || !this.overlaps(run, member));
  }

  private overlaps(run: Run, member: Member): boolean {
    const [box, { regions }] = [boxOf(member), member];
    for (; run.boxed < run.members.length; run.boxed++) run.box = enclose([run.box, boxOf(run.members[run.boxed])]);
    if (!run.box || !boxesMeet(run.box, box)) return false;
    const isOverlap = (other: Member): boolean =>
      this.testsLeft-- <= 0 || other.regions.some((a) => regions.some((b) => touches(a, b)));
    return (
      run.members.length > MOST_BOXES || run.members.some((other) => boxesMeet(boxOf(other), box) && isOverlap(other))
    );
  }

  private write({ members, host }: Run): void {
    const { plan, editor, removals } = this.inputs;
    const { element } = host;
    const regions: Path[] = [];
    for (const member of members) regions.push(...member.regions);
    const tolerance = members.reduce((least, member) => Math.min(least, member.tolerance), Infinity);
    refusingOverflow(element, () => {
      const isClean = host.isClean && regions.length === 1 && host.clips.length === 0;
      const path = isClean ? regions[0] : union(regions, { tolerance });
      host.write(path, tolerance);
      if (path.isEmpty && plan.merge && isAnonymous(editor.file, element)) removals.remove(element);
    });
    if (members.length === 1) return;
    const classes = new Set(members.flatMap((member) => classesOf(member.element)));
    if (classes.size > 0 && classes.size <= MOST_CLASSES) {
      element.setAttribute('class', [...classes].join(' '));
      editor.ignore(element, PEN_PROPERTIES);
    }
    for (const member of members) if (member.element !== element) removals.remove(member.element);
  }
}

function isAlike({ host }: Run, fill: Fill): boolean {
  return fill.key !== undefined && host.key === fill.key;
}

function boxOf(member: Member): Rect {
  member.box ??= enclose(member.regions.map((region) => (region.isEmpty ? undefined : region.bounds()))) ?? NO_BOX;
  return member.box;
}
