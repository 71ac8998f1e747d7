import type { Warnings } from '../report.js';
import { charactersOf } from './characters.js';
import type { XmlElement } from './element.js';

export interface XmlFile {
  /** The text before and after the root, as written. */
  readonly prolog: string;
  readonly epilog: string;
  readonly root: XmlElement;
  /** The first element with each id. */
  readonly ids: Map<string, XmlElement>;
  /** The text of each style element. */
  readonly sheets: Map<XmlElement, string>;
  /** What the entities that the file declares stand for. */
  readonly entities: ReadonlyMap<string, string>;
  readonly warnings: Warnings;
}

/** The element that a link such as `#id` names. */
export function findById({ ids }: XmlFile, url: string): XmlElement | undefined {
  if (url[0] !== '#') return undefined;
  if (!url.includes('%')) return ids.get(url.slice(1));
  try {
    return ids.get(decodeURIComponent(url.slice(1))) ?? ids.get(url.slice(1));
  } catch {
    return ids.get(url.slice(1));
  }
}

/** All the text inside an element. */
export function textOf(file: XmlFile, { children }: XmlElement): string {
  return children
    .map((child) => (typeof child === 'string' ? charactersOf(child, file.entities) : textOf(file, child)))
    .join('');
}
