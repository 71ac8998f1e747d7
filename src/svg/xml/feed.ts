// sax goes through a text one character at a time, and takes about 35 bytes for each that it adds to a value or a comment.
// Those are nearly all of a file, so they are taken past it. It sees the rest, and so finds whatever is malformed.
import sax from 'sax';

/** The start of a comment, or of a tag that has attributes. */
const OPENER = /<(?:!--|[^\s<>/!?]+[ \t\n]+)/g;
/** With the white space after it. A name that is not captured is left for the parser to judge. */
const ATTRIBUTE = /(?:([A-Za-z][\w.:-]*)|[^\s=<>/]+)[ \t\n]*=[ \t\n]*(?:"([^"]*)"|'([^']*)')(?:[ \t\n]+|(?=[/>]))/y;
/** The line breaks that editors put in base64. */
const BREAK = /&#(?:10|x[aA]);/g;
const { ATTRIB, COMMENT } = (sax as unknown as { STATE: Record<string, number> }).STATE;

type Parser = sax.SAXParser & { readonly state?: number };

/** Parses the whole text, as `parser.write(text).close()` would, but for the text of comments. */
export function feed(parser: Parser, text: string): void {
  for (let from = 0; ; from = Math.max(OPENER.lastIndex, parser.position)) {
    OPENER.lastIndex = from;
    if (!OPENER.test(text)) break;
    // Only the parser knows whether this opens something, or is text that looks as if it did.
    parser.write(text.slice(parser.position, OPENER.lastIndex));
    if (parser.state === ATTRIB) takeAttributes(parser, text);
    else if (parser.state === COMMENT) parser.position = Math.max(parser.position, text.indexOf('--', parser.position));
  }
  parser.write(text.slice(parser.position)).close();
}

function takeAttributes(parser: Parser, text: string): void {
  const { attributes } = parser.tag;
  ATTRIBUTE.lastIndex = parser.position;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const written = match[2] ?? match[3];
    const value = written.includes('&') ? written.replace(BREAK, '\n') : written;
    if (match[1] && !value.includes('&')) {
      attributes[match[1]] = value;
      parser.position = ATTRIBUTE.lastIndex;
    } else parser.write(match[0]);
  }
}
