// A run of marks as markup, each with its clips, shadow, filter and blend mode.

import type { Rect } from 'pathwright';
import { Figure, pathCall } from '../figure.js';
import type { Clip, Mark } from '../record/mark.js';
import { endWithin, isOpaque } from '../record/mark.js';
import { SOURCE_OVER } from '../record/operators.js';
import { Nesting } from './nesting.js';
import { colorOf } from './paint.js';
import type { Pieces } from './pieces.js';
import { element, reference, type Sheet } from './sheet.js';

/** A Gaussian blur reaches this many standard deviations. */
const BLUR_REACH = 3;

export class Runs {
  private readonly sheet: Sheet;
  private readonly pieces: Pieces;
  private readonly clipGroups = new Map<Clip, readonly string[]>();

  constructor(sheet: Sheet, pieces: Pieces) {
    this.sheet = sheet;
    this.pieces = pieces;
  }

  /** `area` is the canvas. With a `tint`, the marks are for a mask: all in that color, and with no ids. */
  write(all: readonly Mark[], area: Rect, tint?: string): string {
    const { sheet } = this;
    const nesting = new Nesting();
    const marks = withoutRepeats(all);
    for (let i = 0; i < marks.length; i++) {
      const fill = i + 1 < marks.length && isFillUnder(marks[i], marks[i + 1]) ? marks[i++] : undefined;
      const mark = marks[i];
      sheet.mark = mark;
      const piece = this.pieces.of(mark, tint, fill);
      if (!piece) continue;
      // A clip isolates what it holds, so a blend goes outside it.
      const { blend } = mark.operator;
      const clips = this.groupsOf(mark.clip);
      const groups = [
        ...(blend ? [` style="mix-blend-mode:${blend}"`] : []),
        ...clips,
        ...this.effectsOf(mark, area, tint),
      ];
      const id = tint || mark.id === undefined ? '' : sheet.attributes({ id: String(mark.id) });
      nesting.add(id ? { ...piece, own: id + piece.own } : piece, groups, blend ? 0 : clips.length);
    }
    return nesting.finish();
  }

  /** What lies within a clip. */
  clipped(markup: string, clip: Clip | undefined): string {
    return this.groupsOf(clip).reduceRight((content, group) => element('g', group, content), markup);
  }

  /** A loop that clips and never restores makes a long chain of the same few clips. */
  private groupsOf(innermost: Clip | undefined): readonly string[] {
    const unknown: Clip[] = [];
    let clip = innermost;
    for (; clip && !this.clipGroups.has(clip); clip = clip.outer) unknown.push(clip);
    let groups = (clip && this.clipGroups.get(clip)) ?? [];
    for (const each of unknown.reverse()) {
      const piece = this.pieces.outline(each.figure, true);
      const rule = each.figure?.fillRule === 'evenodd' ? ' clip-rule="evenodd"' : '';
      const id = each.figure && this.sheet.define('clipPath', {}, piece && element(piece.name, piece.own + rule));
      const group = id && ` clip-path="${reference(id)}"`;
      if (group && !groups.includes(group)) groups = [...groups, group];
      this.clipGroups.set(each, groups);
    }
    return groups;
  }

  /** They are in the canvas's pixels, so they go on groups outside the mark's transform. */
  private effectsOf({ shadow, filter, image, server }: Mark, area: Rect, tint?: string): string[] {
    const { sheet } = this;
    const filters: string[] = [];
    if (tint && (image || filter || server?.kind === 'pattern')) {
      const flood = `<feFlood flood-color="${tint}"/><feComposite in2="SourceAlpha" operator="in"/>`;
      filters.push(this.defineFilter(area, 0, flood));
    }
    if (shadow) {
      const { color, alpha } = colorOf(shadow.color, tint);
      const [dx, dy, stdDeviation] = [shadow.x, shadow.y, shadow.blur / 2];
      const drop = sheet.attributes({
        dx,
        dy,
        stdDeviation,
        'flood-color': color,
        'flood-opacity': alpha < 1 ? alpha : undefined,
      });
      const reach = Math.max(Math.abs(dx), Math.abs(dy)) + BLUR_REACH * stdDeviation;
      filters.push(this.defineFilter(area, Math.ceil(reach), element('feDropShadow', drop)));
    }
    if (filter && /url\(/i.test(filter)) sheet.warn(`A filter that refers to the page is left out: ${filter}`);
    else if (filter) filters.push(filter);
    return filters.map((value) => sheet.attributes({ filter: value }));
  }

  /** What lies off the canvas may cast a shadow on it, from as far as `margin`. */
  private defineFilter({ width, height }: Rect, margin: number, content: string): string {
    const region = { x: -margin, y: -margin, width: width + 2 * margin, height: height + 2 * margin };
    const attributes = { filterUnits: 'userSpaceOnUse', ...region, 'color-interpolation-filters': 'sRGB' };
    return reference(this.sheet.define('filter', attributes, content));
  }
}

function isPlain({ kind, operator, shadow, filter }: Mark): boolean {
  return kind === 'shape' && operator === SOURCE_OVER && !shadow && !filter;
}

function areAlike(a: Mark, b: Mark): boolean {
  return isPlain(a) && isPlain(b) && a.id === b.id && a.clip === b.clip;
}

function isFillUnder(fill: Mark, stroke: Mark): boolean {
  const isPair = fill.part === 'fill' && stroke.part === 'stroke' && areAlike(fill, stroke);
  return isPair && !!stroke.figure && !!fill.figure?.isSameAs(stroke.figure);
}

/** A pen program that never calls `beginPath` strokes its whole line at each step. Opaque paint shows only the last. */
function withoutRepeats(marks: readonly Mark[]): Mark[] {
  return marks.flatMap((mark, i) => {
    const { pen, paint, transform } = mark;
    const next = marks[i + 1];
    const end = pen && next && areAlike(mark, next) && paint === next.paint ? endWithin(mark, next) : undefined;
    if (!pen || !end || !isOpaque(next) || pen.cap === 'square' || (pen.cap === 'round' && pen.dash.length > 0))
      return mark;
    if (pen.cap === 'butt' || pen.join === 'round') return [];
    const cap = new Figure([pathCall('arc', [end.x, end.y, pen.width / 2, 0, 2 * Math.PI])], transform);
    return { ...mark, part: 'fill', figure: cap };
  });
}
