import type { Warnings } from '../report.js';
import type { XmlElement } from './element.js';

export interface XmlFile {
  /** The text before and after the root, as written. */
  readonly prolog: string;
  readonly epilog: string;
  readonly root: XmlElement;
  /** The first element with each id. */
  readonly ids: Map<string, XmlElement>;
  /** The text of each style element. */
  readonly sheets: ReadonlyMap<XmlElement, string>;
  readonly warnings: Warnings;
}

/** The element that a link such as `#id` names. */
export function findById({ ids }: XmlFile, url: string): XmlElement | undefined {
  if (url[0] !== '#') return undefined;
  try {
    return ids.get(url.slice(1)) ?? ids.get(decodeURIComponent(url.slice(1)));
  } catch {
    return undefined;
  }
}
