// Warns of what a browser ignores without a word: invalid values, and names as JSX or HTML spells them.
import { quote, type Warnings } from '../../report.js';
import type { XmlElement } from '../../xml/element.js';
import { ATTRIBUTE_GRAMMARS } from '../properties/attribute-grammars.js';
import { isPresentationAttribute, PROPERTIES } from '../properties/properties.js';
import { TEXT_PROPERTIES } from '../properties/text-properties.js';
import { needsWindow } from '../values/length.js';

const SHAPE = /^(?:rect|circle|ellipse|line)$/;
const TEXT = /^(?:text|tspan|textPath)$/;
const TEXT_SHORTHAND = /^(?:font|font-variant|text-decoration)$/;

const UNSET_IN_SCRIPT = /^(?:undefined|null)$/;

const squashed = (name: string): string => name.toLowerCase().replace(/[-_:]/g, '');
const bySpelling = (names: Iterable<string>): Map<string, string> =>
  new Map([...names].map((name) => [squashed(name), name]));

const TAGS = bySpelling([...ATTRIBUTE_GRAMMARS.keys(), 'g', 'defs', 'style', 'switch']);
const PROPERTY_NAMES = bySpelling(PROPERTIES.keys());
const ATTRIBUTE_NAMES = bySpelling([
  ...[...PROPERTIES.keys()].filter(isPresentationAttribute),
  ...[...ATTRIBUTE_GRAMMARS.values()].flatMap((grammars) => [...grammars.keys()]),
  ...['d', 'points', 'style', 'href', 'xlink:href'],
]);
const RIGHT_NAMES: ReadonlySet<string> = new Set([...ATTRIBUTE_NAMES.values(), 'id', 'class', 'xmlns']);

/** Such a name has a warning of its own. */
export function isMisspelt(property: string): boolean {
  return property[0] !== '-' && PROPERTY_NAMES.has(squashed(property));
}

export class Mistakes {
  private readonly warnings: Warnings;
  private readonly hasSheets: boolean;
  /** The elements that are text or have text inside them. */
  private lettered: Set<XmlElement> | undefined = undefined;
  private readonly elements: readonly XmlElement[];

  constructor(warnings: Warnings, elements: readonly XmlElement[], hasSheets: boolean) {
    this.warnings = warnings;
    this.elements = elements;
    this.hasSheets = hasSheets;
  }

  invalid(element: XmlElement, name: string, value: string): void {
    // Scripts, as mermaid's, write a missing value out.
    if (value && !(name === 'style' && UNSET_IN_SCRIPT.test(value)) && this.matters(element, name))
      this.warnings.add(element, `has an invalid ${name}, ${quote(value)}, which is ignored as in a browser`);
  }

  /** Call once the element has its `declared`. */
  checkMarkup(element: XmlElement): void {
    const { tag, attributes } = element;
    const grammars = ATTRIBUTE_GRAMMARS.get(tag);
    const rightTag = grammars || tag === 'g' ? tag : (TAGS.get(squashed(tag)) ?? tag);
    if (rightTag !== tag) this.warnings.add(element, `is ignored as in a browser: SVG spells it <${rightTag}>`);
    for (const name in attributes) {
      const accepts = grammars?.get(name);
      const value = accepts && attributes[name].trim();
      if (value && !accepts(value)) this.unusual(element, name, value);
      else if (!RIGHT_NAMES.has(name)) this.misspelt(element, name, this.attributeMeantBy(element, name));
    }
  }

  checkDeclared(element: XmlElement): void {
    const { declared } = element;
    if (needsWindow(declared.get('font-size') ?? ''))
      this.warnings.add(element, 'has a font size that depends on the size of the window, so it is estimated');
    for (const name of declared.keys())
      if (!PROPERTIES.has(name) && name[0] !== '-') this.misspelt(element, name, PROPERTY_NAMES.get(squashed(name)));
  }

  private unusual(element: XmlElement, name: string, value: string): void {
    if (!value.includes('var(')) this.invalid(element, name, value);
    else if (element.parent && !SHAPE.test(element.tag))
      this.warnings.add(element, `has a variable in its ${name}, ${quote(value)}, which is not read`);
  }

  private attributeMeantBy(element: XmlElement, name: string): string | undefined {
    if (name === 'className') return this.hasSheets ? 'class' : undefined;
    const right = name.includes(':') ? undefined : ATTRIBUTE_NAMES.get(squashed(name));
    return right?.endsWith('href') && element.href !== undefined ? undefined : right;
  }

  private misspelt(element: XmlElement, name: string, right: string | undefined): void {
    if (!right || element.declared.has(right) || element.getAttribute(right) !== null || !this.matters(element, right))
      return;
    this.warnings.add(element, `has ${name}, which is ignored as in a browser: SVG spells it ${right}`);
  }

  /** Editors leave the styles of text on the shapes that they have made of it. */
  private matters(element: XmlElement, name: string): boolean {
    if (!TEXT_PROPERTIES.has(name) && !TEXT_SHORTHAND.test(name)) return true;
    this.lettered ??= letteredAmong(this.elements);
    return this.lettered.has(element);
  }
}

function letteredAmong(elements: readonly XmlElement[]): Set<XmlElement> {
  const lettered = new Set<XmlElement>();
  for (const element of elements) {
    let at: XmlElement | undefined = TEXT.test(element.tag) ? element : undefined;
    for (; at && !lettered.has(at); at = at.parent) lettered.add(at);
  }
  return lettered;
}
