// What stands before and after the root: the XML declaration, the DOCTYPE, comments and instructions.
import { COMMENT, INSTRUCTION, Malformed, NAME, S } from './syntax.js';

/** One of the things that build steps and pasting leave before the declaration. */
const LEADER = /[\s\u200b]+|<!--.*?-->/sy;
const ENCODING = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([^"'>]*)/;

const pseudoAttribute = (name: string, value: string): string => `${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `<\\?xml${pseudoAttribute('version', '1\\.\\d+')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${S}*\\?>`,
  'y',
);
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const PUBLIC_ID = '-\\w \\n()+,./:=?;!*#@$%';
const EXTERNAL = `(?:SYSTEM|PUBLIC${S}+(?:"[${PUBLIC_ID}']*"|'[${PUBLIC_ID}]*'))${S}+${LITERAL}`;
const BLANK = new RegExp(`${S}+`, 'y');
const MISC = new RegExp(`${S}+|${COMMENT}|${INSTRUCTION}`, 'y');
const DOCTYPE = new RegExp(`<!DOCTYPE${S}+${NAME}(?::${NAME})?(?:${S}+${EXTERNAL})?${S}*`, 'y');
const ENTITY = `<!ENTITY${S}+(?:%${S}+)?${NAME}${S}+(?:${LITERAL}|${EXTERNAL}(?:${S}+NDATA${S}+${NAME})?)${S}*>`;
/** The rules for validating are not used, and so are not looked into. */
const RULE = `<!(?:ELEMENT|ATTLIST|NOTATION)${S}(?:[^<>"']|"[^"<]*"|'[^'<]*'){1,65536}>`;
const IN_SUBSET = new RegExp(`${MISC.source}|${ENTITY}|${RULE}|%${NAME};`, 'y');

export function declaredEncoding(text: string): string | undefined {
  return ENCODING.exec(text.slice(skip(LEADER, text, 0)))?.[2];
}

export function declaringUtf8(prolog: string): string {
  return prolog.replace(ENCODING, (whole, start, name) => (/^utf-8$/i.test(name) ? whole : `${start}UTF-8`));
}

/** The file with spaces for the blanks at its start that XML does not know, such as a second byte-order mark. */
export function withPlainBlanks(text: string): string {
  const end = skip(LEADER, text, 0);
  const lead = text.slice(0, end);
  if (!/[^\t\n -~]/.test(lead)) return text;
  return lead.replace(/(<!--.*?-->)|[^ \t\n]/gs, (_, comment?: string) => comment ?? ' ') + text.slice(end);
}

/** Checks the text before the root, and gives it back with its declaration first. */
export function mendProlog(prolog: string): string {
  if (!prolog) return prolog;
  const start = skip(LEADER, prolog, 0);
  const end = after(DECLARATION, prolog, start) ?? start;
  let at = skip(MISC, prolog, end);
  if (prolog.startsWith('<!DOCTYPE', at)) at = afterDoctype(prolog, at);
  checkMisc(prolog, at);
  const comments = prolog.slice(0, start).trim();
  return end > start ? prolog.slice(start, end) + (comments && `\n${comments}`) + prolog.slice(end) : prolog;
}

/** Checks that from `start` on there are only blanks, comments and instructions. */
export function checkMisc(text: string, start: number = 0): void {
  const at = skip(MISC, text, start);
  if (at === text.length) return;
  const isDeclaration = /^<\?xml\b(?!-)/i.test(text.slice(at, at + 6));
  throw new Malformed(isDeclaration ? 'Invalid or misplaced XML declaration' : 'Invalid markup outside the root', at);
}

function afterDoctype(prolog: string, start: number): number {
  let at = after(DOCTYPE, prolog, start) ?? start;
  if (prolog[at] === '[') {
    at = skip(IN_SUBSET, prolog, at + 1);
    if (prolog[at] !== ']') throw new Malformed('Invalid declaration in the DOCTYPE', at);
    at = skip(BLANK, prolog, at + 1);
  }
  if (prolog[at] !== '>') throw new Malformed('Invalid DOCTYPE', at);
  return at + 1;
}

function after(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function skip(pattern: RegExp, text: string, start: number): number {
  let at = start;
  for (let next = after(pattern, text, at); next !== undefined; next = after(pattern, text, at)) at = next;
  return at;
}
