// Cascade layers. A layer beats those that were named before it and those inside it, and rules in none beat all.
import type { Declaration } from './declarations.js';

export const REVERT_LAYER = /^revert-layer$/i;

export interface Layered {
  /** Higher for a stronger layer. */
  readonly rank: number;
  readonly declarations: readonly Declaration[];
}

/** From the full names of layers, such as `base.reset`, as they first appear. Rules in none are under ''. */
export function rankLayers(names: readonly string[]): Map<string, number> {
  const children = new Map<string, Set<string>>();
  for (const name of names) {
    let parent = '';
    for (const part of name.split('.')) {
      const child = parent ? `${parent}.${part}` : part;
      children.set(parent, (children.get(parent) ?? new Set<string>()).add(child));
      parent = child;
    }
  }
  const ranks = new Map<string, number>();
  const visit = (name: string): void => {
    for (const child of children.get(name) ?? []) if (child) visit(child);
    ranks.set(name, ranks.size);
  };
  visit('');
  return ranks;
}

/** Of rules that are sorted weakest first. Important declarations take the layers in reverse. */
export function declarationsOf(rules: readonly Layered[]): readonly Declaration[] {
  if (rules.length === 1) return rules[0].declarations;
  if (rules.every(({ rank }) => rank === rules[0].rank)) return rules.flatMap(({ declarations }) => declarations);
  const normal = rules.flatMap(({ rank, declarations }) =>
    declarations.filter(({ important }) => !important).map((declaration) => ({ rank, declaration })),
  );
  const reverted = normal.map(({ rank, declaration }) => {
    if (!REVERT_LAYER.test(declaration.value)) return declaration;
    const below = normal.filter((each) => each.rank < rank && each.declaration.name === declaration.name);
    return below.pop()?.declaration ?? declaration;
  });
  const reversed = [...rules].sort((a, b) => b.rank - a.rank);
  return reverted.concat(reversed.flatMap(({ declarations }) => declarations.filter(({ important }) => important)));
}
