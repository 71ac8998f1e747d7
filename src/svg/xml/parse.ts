import sax from 'sax';
import { type Position, SvgError } from '../error.js';
import { MAX_DEPTH, MAX_ELEMENTS } from '../limits.js';
import { locator, positionAt, quote, Warnings } from '../report.js';
import { htmlEntity } from './characters.js';
import { decodeSource } from './decode.js';
import { extendScope, SVG_NAMESPACE, XmlElement } from './element.js';
import { readEntities } from './entities.js';
import { feed } from './feed.js';
import type { XmlFile } from './file.js';
import { assumedScope, mendPrefixes } from './namespaces.js';
import { checkMisc, mendProlog, withPlainBlanks } from './prolog.js';
import { checkCharacters, checkEndTag, mendContent, mendEntityValues, mendStartTag } from './strict.js';
import { Malformed } from './syntax.js';

const NAMED_ENTITY = /&([a-z\d]+);/gi;

export function parseXml(source: string | Uint8Array): XmlFile {
  const { text, declared, values, unread } = readEntities(withPlainBlanks(decodeSource(source)));
  checkCount(text);
  const parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
  for (const [, name] of text.includes('&') ? text.matchAll(NAMED_ENTITY) : [])
    if (!Object.hasOwn(parser.ENTITIES, name)) parser.ENTITIES[name] = htmlEntity(name) ?? '';
  // The parser takes an empty value for an unknown entity.
  for (const [name, value] of values) parser.ENTITIES[name] = value || ' ';
  const ids = new Map<string, XmlElement>();
  const sheets = new Map<XmlElement, string>();
  const warnings = new Warnings();
  const locate = locator(text);
  let root: XmlElement | undefined;
  let open: XmlElement | undefined;
  let prolog = '';
  let depth = 0;
  let consumed = 0;
  /** Where the piece of the text starts that is being checked. */
  let checked = 0;

  /** Takes the tag that was just read, and files the text before it. */
  const takeTag = (): string => {
    const start = parser.startTagPosition - 1;
    checked = consumed;
    if (!open) prolog = mendProlog(mendEntityValues(text.slice(0, start), declared));
    else if (start > consumed) open.children.push(mendContent(text.slice(consumed, start), declared));
    checked = start;
    consumed = parser.position;
    return text.slice(start, consumed);
  };
  const warnAt = (position: Position, localName: string, message: string): void =>
    warnings.add({ ...position, localName, getAttribute: () => null }, message);

  parser.onopentag = ({ name, attributes: given }): void => {
    const attributes = given as Record<string, string>;
    const position = locate(parser.startTagPosition - 1);
    if (++depth > MAX_DEPTH) throw new SvgError(`Elements nest deeper than the limit of ${MAX_DEPTH}`, position);
    const element = new XmlElement(
      name,
      attributes,
      extendScope(open?.scope ?? assumedScope(name), attributes),
      position,
    );
    if (!open) checkRoot(element, root);
    element.startTag = mendStartTag(takeTag(), declared, attributes);
    mendPrefixes(element, root ?? element);
    root ??= element;
    open = open ? open.append(element) : element;
    if (attributes.id && element.isSvg && !ids.has(attributes.id)) ids.set(attributes.id, element);
  };
  parser.onclosetag = (): void => {
    if (parser.position > consumed) checkEndTag(takeTag());
    open = open?.parent;
    depth--;
  };
  parser.ontext = parser.oncdata = (piece: string): void => {
    if (open?.localName === 'style') sheets.set(open, (sheets.get(open) ?? '') + piece);
  };
  parser.onprocessinginstruction = ({ name }): void => {
    if (name !== 'xml-stylesheet') return;
    warnAt(locate(parser.startTagPosition - 1), '?xml-stylesheet?', 'links to a style sheet, which is never read');
  };
  parser.onerror = (error: Error): void => {
    // sax objects to long text that spans two writes. The size of the whole file has its own limit.
    if (error.message.startsWith('Max buffer length')) parser.resume();
    else throw syntaxError(error.message.split('\n')[0].replace(/\.$/, ''), text, parser.position, open);
  };
  try {
    feed(parser, text);
    if (!root) throw new SvgError(text.trim() ? 'The file has no <svg> element' : 'The file is empty');
    checked = 0;
    checkMisc(text, consumed);
    checkCharacters(text);
  } catch (error) {
    throw error instanceof Malformed ? syntaxError(error.message, text, checked + error.offset + 1) : error;
  }
  for (const [name, position] of unread) warnAt(position, '!ENTITY', `${quote(name)} is external, and is never read`);
  return { prolog, epilog: text.slice(consumed), root, ids, sheets, entities: values, warnings };
}

/** Counts start tags ahead of the parser, which is far slower. Any in comments count too. */
function checkCount(text: string): void {
  if (text.length < 2 * MAX_ELEMENTS) return;
  const start = /<[^/!?]/g;
  for (let count = 1; start.test(text); count++)
    if (count > MAX_ELEMENTS)
      throw new SvgError(
        `The file has more than the limit of ${MAX_ELEMENTS} elements`,
        positionAt(text, start.lastIndex - 2),
      );
}

function checkRoot(element: XmlElement, earlier: XmlElement | undefined): void {
  if (earlier) throw new SvgError(`<${element.name}> follows the root element, and a file has only one`, element);
  if (element.localName !== 'svg') throw new SvgError(`The root element is <${element.name}>, not <svg>`, element);
  if (!element.isSvg) throw new SvgError(`The root element is not in the namespace ${SVG_NAMESPACE}`, element);
}

function syntaxError(cause: string, text: string, offset: number, open?: XmlElement): SvgError {
  const position = positionAt(text, Math.max(0, offset - 1));
  if (cause.startsWith('Non-whitespace before'))
    return new SvgError('This is not SVG: it does not start with "<"', position);
  if (cause === 'Invalid character in entity name') return syntaxError('Unencoded &: write it as &amp;', text, offset);
  const unclosed = open && /close/i.test(cause) ? `: <${open.name}> from line ${open.line} is still open` : '';
  return new SvgError(`The XML is not well-formed. ${cause}${unclosed}`, position);
}
