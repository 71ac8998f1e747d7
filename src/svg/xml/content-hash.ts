import type { XmlElement } from './element.js';

/** The same for elements that say the same. */
export function contentOf(element: XmlElement): string {
  return JSON.stringify(element.descendants().map((part) => [part.name, part.attributes, [...part.declared]]));
}

/** For an id that comes from the content, so that files put into one page do not clash. FNV-1a, in base 36. */
export function contentHash(element: XmlElement): string {
  const text = contentOf(element);
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return (value >>> 0).toString(36);
}
