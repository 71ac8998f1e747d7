import type { RectLike } from 'pathwright';
import type { SvgHit, SvgWarning, TransformOptions } from 'pathwright/svg';
import type { FillChoice } from '../stroke/styling.js';

interface Sink {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Sink;
  readonly stderr: Sink;
}

export interface StrokeChoice {
  /** A built-in stroke, or the path of a module. */
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly fill?: FillChoice;
  /** Whether strokes stay strokes. */
  readonly keepsStrokes?: boolean;
}

export interface FontChoice {
  /** Files and folders. There may be none, which leaves the fonts that an SVG file holds. */
  readonly paths: readonly string[];
  readonly system: boolean;
}

/** The options of `transformSvg` that are plain data. */
export type Rewriting = Omit<TransformOptions, 'fill' | 'fonts' | 'stroke' | 'effect' | 'fillEffect'>;

export interface HitQuery {
  x: number;
  y: number;
  /** The width and height of a rectangle whose top left corner is the point. */
  rect?: [number, number];
  tolerance?: number;
  all?: boolean;
  contained?: boolean;
}

/** What to do with each file. It is plain data, so that it can be sent to a worker thread. */
export type Task = { readonly strict: boolean; readonly fonts?: FontChoice } & (
  | {
      readonly kind: 'rewrite';
      readonly options: Rewriting;
      readonly stroke?: StrokeChoice;
      readonly hatching?: FillChoice;
    }
  | { readonly kind: 'bounds' }
  | { readonly kind: 'hit'; readonly query: HitQuery }
);

export interface Input {
  /** As the user would write it. */
  readonly file: string;
  /** Its place in an output folder. */
  readonly name: string;
  /** In bytes, where that is known. */
  readonly size: number;
  /** Standard input's content. */
  readonly source?: Uint8Array;
  /** Why it cannot be read, if that is already known. */
  readonly problem?: string;
}

export interface Job extends Input {
  /** Undefined for standard output. */
  readonly output?: string;
  /** Whether each layer gets a file, beside where `output` would be. */
  readonly isSplit?: boolean;
}

export interface Failure {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export type Hit = Pick<SvgHit, 'part'> & Pick<SvgWarning, 'element' | 'line' | 'column'> & { id: string | null };

/** What came of one file, as --json prints it. */
export interface Result {
  file: string;
  output?: string;
  /** With --split, in place of `output`. */
  outputs?: string[];
  svg?: string;
  /** Null if nothing is painted. */
  bounds?: RectLike | null;
  hits?: Hit[];
  warnings: readonly SvgWarning[];
  error?: Failure;
}
