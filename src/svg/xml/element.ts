import type { Position } from '../error.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** The namespace of each prefix in force. The default one is under ''. */
export type Scope = ReadonlyMap<string, string>;

/** What the model needs of an element. DOM elements have it. */
export type ElementLike = { readonly localName: string; getAttribute(name: string): string | null };

export const NOTHING_DECLARED: ReadonlyMap<string, string> = new Map();
const UNCHANGED: readonly string[] = [];

/** An element that remembers how it was written, so that only what is changed is written anew. */
export class XmlElement implements ElementLike, Position {
  /** With its prefix. */
  name: string;
  localName: string;
  /** The local name of an SVG element, and '' for any other. */
  tag: string;
  readonly isSvg: boolean;
  attributes: Record<string, string>;
  readonly scope: Scope;
  readonly line: number;
  readonly column: number;
  parent: XmlElement | undefined = undefined;
  /** A string is source text as written: characters, comments and CDATA sections. */
  children: (XmlElement | string)[] = [];
  /** As written. Empty for a new element. */
  startTag = '';
  /** The attributes that have other values than in `startTag`. Undefined while the whole tag is as written. */
  changed: readonly string[] | undefined = undefined;
  /** The properties that won the cascade. The map is replaced and never changed, because styles keep it. */
  declared: ReadonlyMap<string, string> = NOTHING_DECLARED;
  /** Why its looks can change while it is shown, if they can. */
  dynamic: string | undefined = undefined;

  constructor(name: string, attributes: Record<string, string>, scope: Scope, position: Position) {
    this.name = name;
    this.localName = name.slice(name.indexOf(':') + 1);
    this.isSvg = scope.get(prefixOf(name)) === SVG_NAMESPACE;
    this.tag = this.isSvg ? this.localName : '';
    this.attributes = attributes;
    this.scope = scope;
    this.line = position.line;
    this.column = position.column;
  }

  /** The name of the attribute that holds its link, whatever prefix XLink has. */
  get hrefName(): string | undefined {
    if (this.getAttribute('href') !== null) return 'href';
    for (const name in this.attributes) if (this.isLink(name)) return name;
    return undefined;
  }

  get href(): string | undefined {
    const name = this.hrefName;
    return name && this.attributes[name].trim();
  }

  get elements(): XmlElement[] {
    return this.children.filter((child) => typeof child !== 'string');
  }

  isLink(attribute: string): boolean {
    return (
      attribute === 'href' || (attribute.endsWith(':href') && this.scope.get(prefixOf(attribute)) === XLINK_NAMESPACE)
    );
  }

  getAttribute(name: string): string | null {
    return Object.hasOwn(this.attributes, name) ? this.attributes[name] : null;
  }

  /** Undefined removes it. */
  setAttribute(name: string, value: string | undefined): void {
    if ((value ?? null) === this.getAttribute(name)) return;
    if (value === undefined) this.removeAttributes((each) => each === name);
    else {
      this.attributes[name] = value;
      if (this.startTag && !this.changed?.includes(name)) this.changed = (this.changed ?? UNCHANGED).concat(name);
    }
  }

  removeAttributes(test: (name: string) => boolean): void {
    const kept = attributesWithout(this.attributes, test);
    if (kept === this.attributes) return;
    this.attributes = kept;
    this.changed ??= UNCHANGED;
  }

  rename(localName: string): void {
    this.name = this.name.slice(0, -this.localName.length) + localName;
    this.localName = localName;
    if (this.isSvg) this.tag = localName;
    this.changed ??= UNCHANGED;
  }

  append(child: XmlElement): XmlElement {
    child.parent = this;
    this.children.push(child);
    return child;
  }

  /** A new element with this one's prefix and position. */
  create(localName: string, attributes: Record<string, string> = {}): XmlElement {
    return new XmlElement(this.name.slice(0, -this.localName.length) + localName, attributes, this.scope, this);
  }

  /** A copy with no children and no id. */
  copy(): XmlElement {
    const attributes = { ...attributesWithout(this.attributes, (name) => name === 'id') };
    const copy = new XmlElement(this.name, attributes, this.scope, this);
    copy.declared = this.declared;
    return copy;
  }

  /** A copy with copies of all its children, and no ids. */
  deepCopy(): XmlElement {
    const copy = this.copy();
    for (const child of this.children) {
      if (typeof child === 'string') copy.children.push(child);
      else copy.append(child.deepCopy());
    }
    return copy;
  }

  /** Takes over all the children of another element. */
  adopt(other: XmlElement): void {
    for (const child of other.children.splice(0)) {
      if (typeof child === 'string') this.children.push(child);
      else this.append(child);
    }
  }

  /** This element and all inside it, in the order of the file. */
  descendants(into: XmlElement[] = []): XmlElement[] {
    into.push(this);
    for (const child of this.children) if (typeof child !== 'string') child.descendants(into);
    return into;
  }
}

/** The same object if none passes the test. One that has had a key deleted is slower, and several times as large. */
function attributesWithout(
  attributes: Record<string, string>,
  test: (name: string) => boolean,
): Record<string, string> {
  const kept: Record<string, string> = {};
  let isWhole = true;
  for (const name in attributes) {
    if (test(name)) isWhole = false;
    else if (name === '__proto__') Object.defineProperty(kept, name, { value: attributes[name], enumerable: true });
    else kept[name] = attributes[name];
  }
  return isWhole ? attributes : kept;
}

export function prefixOf(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? '' : name.slice(0, colon);
}

/** Whether an attribute declares a namespace. */
export function isDeclaration(name: string): boolean {
  return name[0] === 'x' && (name === 'xmlns' || name.startsWith('xmlns:'));
}

export function extendScope(scope: Scope, attributes: Record<string, string>): Scope {
  let extended: Map<string, string> | undefined;
  for (const name in attributes) {
    if (!isDeclaration(name)) continue;
    const prefix = name.slice('xmlns:'.length);
    if (scope.get(prefix) === attributes[name]) continue;
    extended ??= new Map(scope);
    extended.set(prefix, attributes[name]);
  }
  return extended ?? scope;
}
