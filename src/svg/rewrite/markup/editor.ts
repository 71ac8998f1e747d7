// Edits a file in terms of the styles that its elements are to have. Renaming or moving an element changes which
// selectors match, so `commit` runs the cascade again and overrides whatever comes out differently.
import { PathSyntaxError, parseTransform } from 'pathwright';
import { cascade, type StyledFile } from '../../style/cascade/cascade.js';
import { Style } from '../../style/computed/computed.js';
import { CSS_WIDE, isPresentationAttribute, PROPERTIES } from '../../style/properties/properties.js';
import { nameIn, splitDeclarations } from '../../style/sheets/declarations.js';
import type { XmlElement } from '../../xml/element.js';
import { NOTHING_DECLARED } from '../../xml/element.js';

/** What stands in an element's place. It may be nothing, or take in the element itself. */
type Replacement = (element: XmlElement) => (XmlElement | string)[];

const BLANK = /^\s*$/;

export class Editor {
  readonly file: StyledFile;
  private readonly replacements = new Map<XmlElement, Replacement>();
  private readonly required = new Map<XmlElement, Record<string, string>>();
  /** The properties that style sheets may go on giving an element, since they no longer matter there. */
  private readonly ignored = new Map<XmlElement, string[]>();

  constructor(file: StyledFile) {
    this.file = file;
  }

  /** Gives an element a property, wherever it had it from. Undefined takes it away. */
  set(element: XmlElement, name: string, value: string | undefined): void {
    if (element.declared.get(name) === value) return;
    const declared = new Map(element.declared);
    if (value === undefined) declared.delete(name);
    else declared.set(name, value);
    element.declared = declared.size > 0 ? declared : NOTHING_DECLARED;
    removeInline(element, [name]);
    if (isPresentationAttribute(name)) element.setAttribute(name, value);
    else if (value !== undefined) addInline(element, [`${name}:${value}`]);
  }

  /** Takes away properties that no longer matter. One that is reset stays, as it may hide an outer one. */
  drop(element: XmlElement, names: readonly string[]): void {
    if (element.declared.size === 0) return;
    const present = names.filter((name) => isSet(name, element.declared.get(name)));
    if (present.length === 0) return;
    const declared = new Map(element.declared);
    for (const name of present) declared.delete(name);
    element.declared = declared;
    removeInline(element, present);
    element.removeAttributes((name) => present.includes(name));
    this.ignore(element, present);
  }

  /** Lets style sheets give an element these properties, which do not matter there. */
  ignore(element: XmlElement, names: readonly string[]): void {
    if (!this.file.rules.isEmpty) this.ignored.set(element, names.concat(this.ignored.get(element) ?? []));
  }

  /** Sees to it that an inherited property has this value, but writes it only if it would not anyway. */
  require(element: XmlElement, name: string, value: string): void {
    const values = this.required.get(element) ?? {};
    values[name] = value;
    this.required.set(element, values);
  }

  /** Takes effect on `commit`, from the inside out, so that many edits among siblings take linear time. */
  replace(element: XmlElement, replacement: Replacement): void {
    this.replacements.set(element, replacement);
  }

  remove(element: XmlElement): void {
    this.replace(element, () => []);
  }

  /** The outermost wrapper comes first. */
  wrap(element: XmlElement, wrappers: readonly XmlElement[]): void {
    this.replace(element, () => {
      [...wrappers, element].reduce((outer, inner) => outer.append(inner));
      return [wrappers[0]];
    });
  }

  commit(): void {
    const { root, rules } = this.file;
    if (this.replacements.size > 0) this.restructure(root);
    this.replacements.clear();
    rules.relatives.clear();
    // A style keeps those of its children, so the shared initial one would keep every file's alive.
    if (this.required.size > 0 || !rules.isEmpty) this.restyle(root, new Style(new Map()));
    this.required.clear();
    this.ignored.clear();
  }

  private restructure(parent: XmlElement): void {
    if (parent.children.length === 0) return;
    const children: (XmlElement | string)[] = [];
    for (const child of parent.children) {
      if (typeof child !== 'string') this.restructure(child);
      const parts = (typeof child !== 'string' && this.replacements.get(child)?.(child)) || [child];
      // What is taken away takes its line with it.
      if (parts.length === 0 && children.length > 0 && isBlank(children[children.length - 1])) children.pop();
      for (const part of parts) {
        if (typeof part !== 'string') part.parent = parent;
        children.push(part);
      }
    }
    parent.children = children;
  }

  private restyle(element: XmlElement, outer: Style): void {
    if (!element.isSvg) return;
    const { rules } = this.file;
    const styled = (): Map<string, string> => cascade(element, rules.candidates(element));
    const ignored = this.ignored.get(element);
    if (ignored) {
      const declared = new Map(element.declared);
      for (const [name, value] of styled())
        if (ignored.includes(name) && !declared.has(name)) declared.set(name, value);
      element.declared = declared;
    }
    const required = this.required.get(element);
    if (required) {
      const style = outer.child(element.declared);
      for (const name in required) if (style.written(name) !== required[name]) this.set(element, name, required[name]);
    }
    if (!rules.isEmpty)
      for (const priority of ['', '!important']) if (!pinDifferences(element, styled(), priority)) break;
    if (element.children.length === 0) return;
    const style = outer.child(element.declared);
    for (const child of element.children) if (typeof child !== 'string') this.restyle(child, style);
  }
}

function isSet(name: string, value: string | undefined): boolean {
  if (value === undefined || name.startsWith('stroke-')) return value !== undefined;
  return value.toLowerCase() !== (PROPERTIES.get(name)?.initial ?? 'none') && !CSS_WIDE.test(value);
}

export function isBlank(child: XmlElement | string): boolean {
  return typeof child === 'string' && BLANK.test(child);
}

/** Puts what the element is to have into its style attribute, where the cascade gives otherwise. True if it does. */
function pinDifferences(element: XmlElement, actual: ReadonlyMap<string, string>, priority: string): boolean {
  const { declared } = element;
  const pins = new Map<string, string>();
  for (const name of new Set([...declared.keys(), ...actual.keys()])) {
    if (declared.get(name) === actual.get(name)) continue;
    const value = cssValue(element, name);
    if (value !== actual.get(name)) pins.set(name, value);
  }
  if (pins.size === 0) return false;
  removeInline(element, [...pins.keys()]);
  addInline(
    element,
    [...pins].map(([name, value]) => `${name}:${value}${priority}`),
  );
  return true;
}

function addInline(element: XmlElement, declarations: string[]): void {
  const before = element.getAttribute('style')?.replace(/;\s*$/, '');
  element.setAttribute('style', (before ? [before, ...declarations] : declarations).join(';'));
}

function cssValue(element: XmlElement, name: string): string {
  const value = element.declared.get(name);
  const property = PROPERTIES.get(name);
  if (value !== undefined) return name === 'transform' ? cssTransform(value) : value;
  if (name === 'd' && element.tag === 'path') return `path("${element.getAttribute('d')?.replace(/\s+/g, ' ') ?? ''}")`;
  if (!property) return 'unset';
  return property.inherited ? 'inherit' : (element.getAttribute(name) ?? property.initial);
}

/** The attribute's syntax is not valid in CSS. */
function cssTransform(text: string): string {
  try {
    return String(parseTransform(text)).replaceAll(' ', ',');
  } catch (error) {
    if (error instanceof PathSyntaxError) return text;
    throw error;
  }
}

function removeInline(element: XmlElement, names: readonly string[]): void {
  const style = element.getAttribute('style');
  if (style === null) return;
  const parts = splitDeclarations(style);
  const hasMarker = names.some((name) => name.startsWith('marker'));
  const kept = parts.filter((part) => {
    const name = nameIn(part);
    return !names.includes(name) && !(hasMarker && name === 'marker' && !element.declared.has('marker-mid'));
  });
  if (kept.length < parts.length)
    element.setAttribute('style', kept.every(isBlank) ? undefined : kept.join(';').trim());
}
