// jsdom's own cascade ignores specificity, presentation attributes and style elements inside an svg.

import { winningValues } from '../../svg/style/cascade/winners.js';
import { PROPERTIES } from '../../svg/style/properties/properties.js';
import type { Layered } from '../../svg/style/sheets/layers.js';
import { declarationsOf, rankLayers } from '../../svg/style/sheets/layers.js';
import { parseSheet, type Sheet, type SheetRule } from '../../svg/style/sheets/sheet.js';
import { type Root, sheetOwners } from './sheet-owners.js';
import { isSvg } from './tree.js';

/** Each sheet as it was last parsed. */
const lastSheets = new WeakMap<Element, { text: string; media: string; sheet: Sheet }>();

/** Gives the declarations that win on an element. It reads the style sheets once, so it serves one query. */
export function createCascade(): (element: Element) => Map<string, string> {
  const rulesByRoot = new Map<Node, (SheetRule & Layered)[]>();
  return (element: Element): Map<string, string> => {
    const root = element.getRootNode() as Root;
    const rules = rulesByRoot.get(root) ?? rulesIn(root);
    rulesByRoot.set(root, rules);
    const names = isSvg(element) ? element.getAttributeNames() : ['style'];
    const attributes = Object.fromEntries(names.map((name) => [name, element.getAttribute(name) ?? '']));
    // Asking the DOM to match a selector is slow, so most rules are set aside by their keys.
    const keys = keysOf(element);
    const matched = rules.filter(({ key, selector }) => keys.has(key.toLowerCase()) && matches(element, selector));
    return winningValues(attributes, declarationsOf(matched));
  };
}

/** The rules that bear on geometry, weakest first. */
function rulesIn(root: Root): (SheetRule & Layered)[] {
  const sheets = sheetOwners(root).map(sheetOf);
  const ranks = rankLayers(sheets.flatMap(({ layers }) => layers));
  return sheets
    .flatMap(({ rules }) => rules.map((rule) => ({ ...rule, rank: ranks.get(rule.layer) ?? 0 })))
    .sort((a, b) => a.rank - b.rank || a.specificity - b.specificity);
}

function sheetOf(owner: Element): Sheet {
  const text = textOf(owner);
  const media = owner.getAttribute('media') ?? '';
  const last = lastSheets.get(owner);
  if (last?.text === text && last.media === media) return last.sheet;
  const whole = parseSheet(owner, text);
  const rules = whole.rules.filter(
    ({ condition, declarations }) =>
      !condition && declarations.some(({ name }) => PROPERTIES.has(name) || name.startsWith('--')),
  );
  const sheet = { ...whole, rules };
  lastSheets.set(owner, { text, media, sheet });
  return sheet;
}

/** The sheet object comes first, since scripts may have changed it. */
function textOf(owner: Element): string {
  const { sheet } = owner as HTMLStyleElement;
  if (!sheet) return owner.textContent ?? '';
  try {
    return sheet.disabled ? '' : Array.from(sheet.cssRules, (rule) => rule.cssText).join('\n');
  } catch {
    // A browser keeps a sheet from another origin to itself.
    return '';
  }
}

/** In lower case, since HTML ignores the case of names, and in quirks mode of ids and classes too. */
function keysOf({ localName, id, classList }: Element): Set<string> {
  const keys = ['*', localName, `#${id}`, ...Array.from(classList, (name) => `.${name}`)];
  return new Set(keys.map((key) => key.toLowerCase()));
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // A rule whose selector is not understood is skipped, as CSS says.
    return false;
  }
}
