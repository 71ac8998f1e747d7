// CSS values as the tokens, functions and blocks of the CSS syntax.
import {
  type ComponentValue,
  isFunctionNode,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms';
import { isTokenComma, isTokenDelim, isTokenIdent, isTokenString, isTokenURL, tokenize } from '@csstools/css-tokenizer';

export type Part = ComponentValue;

/** The parts of a value, without white space and comments. */
export function partsOf(text: string): Part[] {
  return significant(parseListOfComponentValues(tokenize({ css: text })));
}

/** What a function has between its brackets. */
export function argumentsOf(part: Part | undefined): Part[] {
  return isFunctionNode(part) ? significant(part.value) : [];
}

/** In lower case. Empty for what is no function. */
export function functionName(part: Part | undefined): string {
  return isFunctionNode(part) ? part.getName().toLowerCase() : '';
}

/** With its escapes read. */
export function identifierOf(part: Part | undefined): string | undefined {
  return isTokenNode(part) && isTokenIdent(part.value) ? part.value[4].value : undefined;
}

/** In lower case. Empty for what is no identifier. */
export function keywordOf(part: Part | undefined): string {
  return identifierOf(part)?.toLowerCase() ?? '';
}

export function stringOf(part: Part | undefined): string | undefined {
  return isTokenNode(part) && isTokenString(part.value) ? part.value[4].value : undefined;
}

export function urlOf(part: Part | undefined): string | undefined {
  if (isTokenNode(part) && isTokenURL(part.value)) return part.value[4].value;
  const inside = functionName(part) === 'url' ? argumentsOf(part) : [];
  return inside.length === 1 ? stringOf(inside[0]) : undefined;
}

export function isDelimiter(part: Part | undefined, sign: string): boolean {
  return isTokenNode(part) && isTokenDelim(part.value) && part.value[1] === sign;
}

export function isComma(part: Part | undefined): boolean {
  return isTokenNode(part) && isTokenComma(part.value);
}

export function splitAtCommas(parts: readonly Part[]): Part[][] {
  const items: Part[][] = [[]];
  for (const part of parts) {
    if (isComma(part)) items.push([]);
    else items[items.length - 1].push(part);
  }
  return items;
}

function significant(parts: readonly Part[]): Part[] {
  return parts.filter((part) => !isWhiteSpaceOrCommentNode(part));
}
