// Markup that was cut out of a page or a larger file has lost the declarations of its prefixes.
import { quote } from '../report.js';
import {
  isDeclaration,
  prefixOf,
  type Scope,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  type XmlElement,
} from './element.js';
import { Malformed, NAME } from './syntax.js';

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const PREFIXED = new RegExp(`^${NAME}:${NAME}$`);

/** The prefixes that well-known editors write. */
const CUSTOMARY: Scope = new Map(
  Object.entries({
    xhtml: 'http://www.w3.org/1999/xhtml',
    inkscape: 'http://www.inkscape.org/namespaces/inkscape',
    sodipodi: 'http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd',
    osb: 'http://www.openswatchbook.org/uri/2009/osb',
    rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
    cc: 'http://creativecommons.org/ns#',
    dc: 'http://purl.org/dc/elements/1.1/',
    sketch: 'http://www.bohemiancoding.com/sketch/ns',
    serif: 'http://www.serif.com/',
    figma: 'http://www.figma.com/figma/ns',
    vectornator: 'http://vectornator.io',
    bx: 'https://boxy-svg.com',
    krita: 'http://krita.org/namespaces/svg/krita',
    xodm: 'http://www.corel.com/coreldraw/odm/2003',
    v: 'http://schemas.microsoft.com/visio/2003/SVGExtensions/',
    a: 'http://ns.adobe.com/AdobeSVGViewerExtensions/3.0/',
    i: 'http://ns.adobe.com/AdobeIllustrator/10.0/',
    x: 'http://ns.adobe.com/Extensibility/1.0/',
    graph: 'http://ns.adobe.com/Graphs/1.0/',
  }),
);

/** The prefixes that bear on what is drawn are known from the start. */
const ASSUMED: Scope = new Map(Object.entries({ xlink: XLINK_NAMESPACE, svg: SVG_NAMESPACE, xml: XML_NAMESPACE }));
const UNPREFIXED: Scope = new Map(ASSUMED).set('', SVG_NAMESPACE);

export function assumedScope(rootName: string): Scope {
  return rootName.includes(':') ? new Map(ASSUMED).set(prefixOf(rootName), SVG_NAMESPACE) : UNPREFIXED;
}

/** Checks an element's prefixes. A customary one that is not declared gets its declaration on the root. */
export function mendPrefixes({ name, attributes, scope }: XmlElement, root: XmlElement): void {
  if (name.includes(':')) expandedName(name, scope, root);
  let first: string | undefined;
  let names: Set<string> | undefined;
  for (const key in attributes) {
    if (isDeclaration(key)) checkDeclaration(key, attributes[key]);
    else if (key.includes(':')) {
      const expanded = expandedName(key, scope, root);
      if (first) names ??= new Set([first]);
      if (names?.has(expanded)) throw new Malformed(`The attribute ${quote(key)} is there twice`, 0);
      names?.add(expanded);
      first ??= expanded;
    }
  }
}

/** With the namespace in place of the prefix. */
function expandedName(qualified: string, scope: Scope, root: XmlElement): string {
  const prefix = prefixOf(qualified);
  const namespace = scope.get(prefix) ?? CUSTOMARY.get(prefix);
  if (!PREFIXED.test(qualified) || prefix === 'xmlns')
    throw new Malformed(`The name ${quote(qualified)} is invalid`, 0);
  if (!namespace) throw new Malformed(`The prefix of ${quote(qualified)} is not declared`, 0);
  if (!scope.has(prefix)) root.setAttribute(`xmlns:${prefix}`, namespace);
  return namespace + qualified.slice(prefix.length);
}

function checkDeclaration(name: string, namespace: string): void {
  const isReserved = name === 'xmlns:xmlns' || namespace === XMLNS_NAMESPACE;
  const isNamed = name === 'xmlns' || (PREFIXED.test(name) && namespace.trim() !== '');
  if (isReserved || !isNamed || (name === 'xmlns:xml') !== (namespace === XML_NAMESPACE))
    throw new Malformed(`${quote(name)} cannot be ${quote(namespace)}`, 0);
}
