import { type Position, SvgError } from '../error.js';
import { MAX_COPIES, MAX_DEPTH } from '../limits.js';
import type { XmlElement } from '../xml/element.js';
import { findById, type XmlFile } from '../xml/file.js';

export function tooManyCopies(position: Position): SvgError {
  return new SvgError(`<use> and markers draw more than the limit of ${MAX_COPIES} elements`, position);
}

/** Counts what a `use` would draw without drawing it, so that an explosion is refused at once. */
export class CopyCounter {
  private readonly file: XmlFile;
  private readonly sizes = new Map<XmlElement, number>();

  constructor(file: XmlFile) {
    this.file = file;
  }

  sizeOf(element: XmlElement, depth: number = 0): number {
    let size = this.sizes.get(element);
    if (size !== undefined || depth > MAX_DEPTH) return size ?? 0;
    // While it is being counted, a cycle finds it empty.
    this.sizes.set(element, 0);
    const used = element.tag === 'use' ? findById(this.file, element.href ?? '') : undefined;
    const parts = used ? [used] : /^(?:g|a|svg|symbol)$/.test(element.tag) ? element.elements : [];
    size = parts.reduce((sum, part) => sum + (part.tag === 'symbol' && !used ? 0 : this.sizeOf(part, depth + 1)), 1);
    this.sizes.set(element, size);
    return size;
  }
}
