import { type Position, SvgError } from './error.js';

/** Something in a file that was not read, or not converted, as a browser would draw it. */
export interface SvgWarning extends Position {
  /** Names the element and the cause. */
  readonly message: string;
  /** The element's name, such as `text`. */
  readonly element: string;
}

interface Subject extends Position {
  readonly localName: string;
  getAttribute(name: string): string | null;
}

export function refusingOverflow<T>(subject: Subject, work: () => T): T {
  return SvgError.refusingOverflow(subject, work);
}

/** Collects warnings, each once however often its element is drawn or copied. */
export class Warnings {
  private readonly byKey = new Map<string, SvgWarning>();
  private readonly restated = new Set<string>();

  /** `text` continues a sentence that starts with the element. */
  add(subject: Subject, text: string): void {
    const { localName: element, line, column } = subject;
    const key = `${line}:${column}:${text}`;
    if (this.byKey.has(key)) return;
    const id = subject.getAttribute('id');
    const message = `<${element}${id ? ` id=${quote(id)}` : ''}> ${text}`;
    this.byKey.set(key, Object.freeze({ message, element, line, column }));
  }

  /** Says of an element what became of it, in place of the warnings that it is not converted. */
  restate(subject: Subject, text: string): void {
    this.restated.add(`${subject.line}:${subject.column}`);
    this.add(subject, text);
  }

  /** In the order of the file. */
  list(): SvgWarning[] {
    const isOutdated = ({ line, column, message }: SvgWarning): boolean =>
      this.restated.has(`${line}:${column}`) && / or converted/.test(message);
    return [...this.byKey.values()]
      .filter((warning) => !isOutdated(warning))
      .sort((a, b) => a.line - b.line || a.column - b.column);
  }
}

/** A file's own text, made short and safe to print. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function positionAt(text: string, offset: number): Position {
  return locator(text)(offset);
}

/** Finds the positions of rising offsets in one pass over the text. */
export function locator(text: string): (offset: number) => Position {
  let line = 1;
  let start = 0;
  let end = text.indexOf('\n');
  return (offset: number): Position => {
    for (; end >= 0 && end < offset; end = text.indexOf('\n', start)) {
      line++;
      start = end + 1;
    }
    return { line, column: offset - start + 1 };
  };
}
