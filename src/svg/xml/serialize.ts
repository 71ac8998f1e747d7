import { extendScope, prefixOf, type Scope, XML_NAMESPACE, type XmlElement } from './element.js';
import { escaped } from './escape.js';
import type { XmlFile } from './file.js';
import { declaringUtf8 } from './prolog.js';
import { ATTRIBUTE } from './syntax.js';

const NAME_END = /[\s/>]/;

/** The file as it was written, but for the edits. Its declaration names UTF-8, in which it is to be saved. */
export function serialize({ prolog, root, epilog }: Pick<XmlFile, 'prolog' | 'root' | 'epilog'>): string {
  const parts = [declaringUtf8(prolog)];
  write(root, new Map([['xml', XML_NAMESPACE]]), parts);
  return parts.join('') + epilog;
}

function write(element: XmlElement, outer: Scope, parts: string[]): void {
  const scope = declareNamespaces(element, extendScope(outer, element.attributes));
  const tag = startTagOf(element);
  if (tag.endsWith('/>') && element.children.length === 0) {
    parts.push(tag);
    return;
  }
  parts.push(tag.endsWith('/>') ? `${tag.slice(0, -2).trimEnd()}>` : tag);
  for (const child of element.children) {
    if (typeof child === 'string') parts.push(child);
    else write(child, scope, parts);
  }
  parts.push(`</${element.name}>`);
}

/** Declares what the file left out, and what a copy has lost by moving. */
function declareNamespaces(element: XmlElement, scope: Scope): Scope {
  let isChanged = declareNamespace(element, prefixOf(element.name), scope);
  for (const name in element.attributes)
    if (name.includes(':') && declareNamespace(element, prefixOf(name), scope)) isChanged = true;
  return isChanged ? extendScope(scope, element.attributes) : scope;
}

/** False if there is no need. */
function declareNamespace(element: XmlElement, prefix: string, scope: Scope): boolean {
  const namespace = element.scope.get(prefix);
  if (namespace === undefined || namespace === scope.get(prefix)) return false;
  element.setAttribute(prefix ? `xmlns:${prefix}` : 'xmlns', namespace);
  return true;
}

function startTagOf(element: XmlElement): string {
  const { name, startTag, changed, attributes } = element;
  if (startTag && !changed) return startTag;
  const written = new Set<string>();
  let tag = `<${name}`;
  let end = startTag.search(NAME_END);
  for (let match = ATTRIBUTE.exec(startTag); match; match = ATTRIBUTE.exec(startTag)) {
    const key = match[2];
    end = ATTRIBUTE.lastIndex;
    if (element.getAttribute(key) === null) continue;
    tag += changed?.includes(key) ? match[1] + spell(key, attributes[key]) : match[0];
    written.add(key);
  }
  for (const key in attributes) if (!written.has(key)) tag += ` ${spell(key, attributes[key])}`;
  return tag + (startTag.slice(end) || '/>');
}

function spell(name: string, value: string): string {
  return `${name}="${escaped(value)}"`;
}
