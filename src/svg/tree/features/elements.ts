// Which elements are drawn, and when.
import type { XmlElement } from '../../xml/element.js';
import { SHAPES } from './shape-path.js';

export const FOREIGN: ReadonlySet<string> = new Set(['text', 'image', 'foreignObject', 'flowRoot']);
const DRAWABLE: ReadonlySet<string> = new Set(['g', 'a', 'switch', 'svg', 'use', ...SHAPES.keys(), ...FOREIGN]);
/** They hold shapes, but are not drawn where they stand. */
export const TEMPLATES = /^(?:symbol|marker|pattern)$/;

export function isDrawable({ tag }: XmlElement): boolean {
  return DRAWABLE.has(tag);
}

export function canClip({ tag }: XmlElement): boolean {
  return SHAPES.has(tag) || tag === 'text';
}

/** As for a reader of English whose browser has no extensions but XHTML. */
export function passesConditions(element: XmlElement): boolean {
  const extensions = element.getAttribute('requiredExtensions');
  const languages = element.getAttribute('systemLanguage');
  if (extensions !== null && extensions.trim() !== 'http://www.w3.org/1999/xhtml') return false;
  return languages === null || /(?:^|,)\s*en\b/i.test(languages);
}

/** The child that a switch shows. */
export function choiceOf({ elements }: XmlElement): XmlElement | undefined {
  return elements.find((child) => isDrawable(child) && passesConditions(child));
}

export function isDescription({ tag }: XmlElement): boolean {
  return tag === 'title' || tag === 'desc';
}
