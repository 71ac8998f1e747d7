/** A place in a file. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A file that is not well-formed SVG, or is past a limit. */
export class SvgError extends Error implements Position {
  override readonly name: string = 'SvgError';
  /** The cause, without the position. */
  readonly reason: string;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, { line, column }: Position = { line: 1, column: 1 }) {
    super(`${reason} (line ${line}, column ${column})`);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }

  /**
   * The geometry throws a RangeError for numbers that overflow. This puts it down to an element.
   * @internal
   */
  static refusingOverflow<T>(subject: Position & { readonly localName: string }, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new SvgError(`<${subject.localName}> is out of range: ${error.message}`, subject);
    }
  }
}
