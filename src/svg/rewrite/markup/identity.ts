// Tells the shapes and groups that someone has named, which merging keeps apart, from those that nobody has.

import { isPresentationAttribute } from '../../style/properties/properties.js';
import { classesOf } from '../../style/selectors/selectors.js';
import { isDescription } from '../../tree/features/elements.js';
import type { XmlElement } from '../../xml/element.js';
import type { XmlFile } from '../../xml/file.js';
import { isGeometryAttribute } from './properties.js';

/** The ids that Inkscape, Illustrator, Sketch and Figma make up, such as path812-3, XMLID_4_ and Vector_2. */
const GENERATED_ID =
  /^(?:(?:g|use|path|rect|circle|ellipse|line|poly(?:line|gon))\d[\d-]*|(?:XML|SVG)ID_[\d_]+|(?:Path|Rectangle|Ellipse|Oval|Line|Polygon|Vector|(?:Combined-)?Shape|Fill|Stroke|Group|Union|Subtract)(?:[-_ ](?:\d+|Copy|\(Stroke\)))*)$/;
/** Attributes that tell nothing to a page: styles, and editors' own notes. */
const SILENT = /^(?:style|class|id|pathLength|data-name|xmlns|(?!xml:|xlink:)[\w.-]+:.*)$/;

const styleClasses = new WeakMap<XmlFile, Set<string>>();

/** What a page could know an element by: its own id and classes, its title, and attributes such as `data-*`. */
export function identityOf(file: XmlFile, element: XmlElement): string {
  const marks: string[] = [];
  for (const name in element.attributes) {
    const value = element.attributes[name];
    if (name === 'id' && !GENERATED_ID.test(value)) marks.push(`#${value}`);
    else if (name === 'class') marks.push(...classesOf(element).filter((item) => !isStyleClass(file, item)));
    else if (!SILENT.test(name) && !isPresentationAttribute(name) && !isGeometryAttribute(element, name))
      marks.push(`${name}=${value}`);
  }
  const isDescribed = element.children.some((child) => typeof child !== 'string' && isDescription(child));
  if (isDescribed) marks.push(`@${element.line}:${element.column}`);
  return marks.sort().join('\n');
}

export function isAnonymous(file: XmlFile, element: XmlElement): boolean {
  return identityOf(file, element) === '';
}

/** A class that the file's own sheets select is only a way to write styles, as in Illustrator's files. */
function isStyleClass(file: XmlFile, name: string): boolean {
  let names = styleClasses.get(file);
  if (!names) {
    names = new Set([...file.sheets.values()].flatMap((text) => text.match(/\.[\w-]+/g) ?? []));
    styleClasses.set(file, names);
  }
  return names.has(`.${name}`);
}
