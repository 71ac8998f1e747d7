// Pieces of the XML grammar, most of them as sources of regular expressions.

const NAME_START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c\\u200d\\u2070-\\u218f\\u2c00-\\u2fef' +
  '\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd';

/** White space. */
export const S = '[ \\t\\n]';
/** A name with no prefix. */
export const NAME = `[${NAME_START}][${NAME_START}\\d.\\xb7\\u0300-\\u036f\\u203f\\u2040-]*`;
/** sax has seen to it that these end. Taking the end of the text too keeps a search for them linear. */
export const COMMENT = '<!--[^]*?(?:-->|$)';
export const CDATA = '<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)';
export const INSTRUCTION = `<\\?(?![Xx][Mm][Ll](?:${S}|\\?))${NAME}(?:${S}[^]*?)?(?:\\?>|$)`;
/** An attribute in a start tag, with the white space before it and its name. */
export const ATTRIBUTE = /(?<![ \t\n])([ \t\n]+)([^ \t\n=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** A fault in one piece of a file, at an offset in that piece. The parser turns it into an `SvgError`. */
export class Malformed extends Error {
  readonly offset: number;

  constructor(cause: string, offset: number) {
    super(cause);
    this.offset = offset;
  }
}
