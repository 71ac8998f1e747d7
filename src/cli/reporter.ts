// Prints results on standard output, and faults and progress on standard error.
import type { RectLike } from 'pathwright';
import type { Failure, Result, Streams } from './types.js';

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_INTERVAL_MS = 80;
/** Hides rounding error, and the error of drawing arcs as curves. --json has every digit. */
const DIGITS = 5;

export interface ReportOptions {
  readonly total: number;
  readonly json: boolean;
  /** Whether each line of results starts with its file. */
  readonly named: boolean;
}

export class Reporter {
  failed = 0;
  private done = 0;
  private written = 0;
  private warnings = 0;
  /** When the progress line was drawn, if it is showing. */
  private shownAt: number | undefined = undefined;
  private readonly streams: Streams;
  private readonly options: ReportOptions;

  constructor(streams: Streams, options: ReportOptions) {
    this.streams = streams;
    this.options = options;
    this.showProgress();
  }

  add(result: Result): void {
    const { file, warnings, error } = result;
    const { stdout, stderr } = this.streams;
    const faults = warnings.map((warning) => faultLine(file, 'warning', warning));
    if (error) faults.push(faultLine(file, 'error', error));
    const text = this.options.json ? this.recordOf(result) : this.textOf(result);
    if (faults.length > 0 || (text && stdout.isTTY)) this.clearProgress();
    if (faults.length > 0) stderr.write(faults.join(''));
    if (text) stdout.write(text);
    this.done++;
    this.warnings += warnings.length;
    if (error) this.failed++;
    this.written += result.outputs?.length ?? (result.output ? 1 : 0);
    this.showProgress();
  }

  finish(): void {
    const { stdout, stderr } = this.streams;
    this.clearProgress();
    if (this.options.json) stdout.write(']\n');
    const counts = [
      this.written > 0 && `${counted(this.written, 'file')} written`,
      this.failed > 0 && `${this.failed} of ${this.done} failed`,
      this.warnings > 0 && counted(this.warnings, 'warning'),
    ];
    const isWanted = (stderr.isTTY && this.written > 0) || (this.failed > 0 && this.done > 1);
    if (isWanted) stderr.write(`${counts.filter(Boolean).join(', ')}\n`);
  }

  /** The array is printed as it grows, with a record on each line. */
  private recordOf(result: Result): string {
    return `${this.done ? '' : '[\n'}  ${JSON.stringify(result)}${this.done + 1 < this.options.total ? ',' : ''}\n`;
  }

  private textOf({ file, svg, bounds, hits }: Result): string {
    if (svg !== undefined) return this.streams.stdout.isTTY && !svg.endsWith('\n') ? `${svg}\n` : svg;
    const lines = (hits ?? []).map(
      ({ element, id, part, line, column }) => `${element}${id ? `#${id}` : ''} ${part} at ${line}:${column}`,
    );
    if (bounds) lines.push(boxText(bounds));
    if (bounds === null || hits?.length === 0) lines.push('none');
    return lines.map((line) => `${printable(this.options.named ? `${file}: ${line}` : line)}\n`).join('');
  }

  private showProgress(): void {
    const { stderr } = this.streams;
    const { total } = this.options;
    if (!stderr.isTTY || total < 2 || process.env.TERM === 'dumb') return;
    if (this.shownAt !== undefined && performance.now() - this.shownAt < PROGRESS_INTERVAL_MS) return;
    this.shownAt = performance.now();
    stderr.write(`${CLEAR_LINE}${this.done}/${total} files (${Math.floor((100 * this.done) / total)}%)`);
  }

  private clearProgress(): void {
    if (this.shownAt !== undefined) this.streams.stderr.write(CLEAR_LINE);
    this.shownAt = undefined;
  }
}

function faultLine(file: string, level: string, { message, line, column }: Failure): string {
  return `${printable(`${file}${line ? `:${line}:${column}` : ''}: ${level}: ${message}`)}\n`;
}

/** A name or an id from a file must not break the line, or steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** As a viewBox is written. */
function boxText({ x, y, width, height }: RectLike): string {
  const decimals = Math.min(100, Math.max(0, DIGITS - Math.ceil(Math.log10(Math.max(width, height)))));
  return [x, y, width, height].map((value) => Number(value.toFixed(decimals))).join(' ');
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
