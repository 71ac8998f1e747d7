const SPECIAL = /[&<"\n\t\r]|>(?<=\]\]>)/g;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe both between tags and between an attribute's double quotes. */
export function escaped(text: string): string {
  return text.search(SPECIAL) < 0
    ? text
    : text.replace(SPECIAL, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}
