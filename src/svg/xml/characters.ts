// Between text and the way that XML writes it.
import { characterEntities } from 'character-entities';

const MARKUP = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(.*?)\]\]>|&(#?)([^\s&;<>]+);/gs;
export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

/** The characters that the source between two tags stands for. */
export function charactersOf(source: string, entities: ReadonlyMap<string, string> = PREDEFINED): string {
  return source.replace(MARKUP, (whole, literal?: string, isCode?: string, name?: string) => {
    if (name === undefined) return literal ?? '';
    return isCode ? String.fromCodePoint(Number(`0${name}`)) : (PREDEFINED.get(name) ?? entities.get(name) ?? whole);
  });
}

/** What one of HTML's named entities stands for, such as `nbsp`. */
export function htmlEntity(name: string): string | undefined {
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;
}
