// Picks, for each element, the winners among its attributes, the style sheets and its style attribute.

import { Memo } from '../../memo.js';
import type { XmlElement } from '../../xml/element.js';
import { findById, type XmlFile } from '../../xml/file.js';
import { parseXml } from '../../xml/parse.js';
import { PROPERTIES } from '../properties/properties.js';
import { unappliedReach } from '../properties/unapplied.js';
import type { Declaration } from '../sheets/declarations.js';
import { declarationsOf } from '../sheets/layers.js';
import { Mistakes } from './mistakes.js';
import { type Rule, Rules } from './rules.js';
import type { Inline } from './winners.js';
import { declares, winningValues } from './winners.js';

export interface StyledFile extends XmlFile {
  readonly rules: Rules;
}

/** What the cascade comes to on one element, and on all that are styled as it is. */
interface Cascaded {
  readonly declared: ReadonlyMap<string, string>;
  readonly invalid: { name: string; value: string }[];
  /** Whether it declares anything that could be a mistake. */
  readonly isSuspect: boolean;
  readonly dynamic: string | undefined;
}

const ANIMATIONS = /^(?:animate|animateTransform|animateMotion|animateColor|set)$/;

/** Parses a file, and fills in each element's `declared` and `dynamic`. */
export function parseStyled(source: string | Uint8Array): StyledFile {
  const file = parseXml(source);
  const rules = new Rules(file);
  const elements = file.root.descendants();
  const mistakes = new Mistakes(file.warnings, elements, !rules.isEmpty);
  const known = new Memo<Cascaded>();
  const pieces = new Memo<Inline>();
  for (const element of elements) {
    if (!element.isSvg) continue;
    if (ANIMATIONS.test(element.localName)) {
      const target = element.href ? findById(file, element.href) : element.parent;
      if (target) target.dynamic = `is animated by <${element.localName}>`;
      continue;
    }
    if (element.localName === 'script') file.warnings.add(element, 'is not run');
    const candidates = rules.candidates(element);
    const matched = candidates.length > 0 ? candidates.filter((rule) => rule.applies(element)) : candidates;
    const key = sourcesOf(element, matched);
    const { declared, invalid, dynamic, isSuspect } =
      known.get(key) ?? known.set(key, cascaded(element, matched, pieces));
    if (declared.size > 0) element.declared = declared;
    for (const { name, value } of invalid) mistakes.invalid(element, name, value);
    mistakes.checkMarkup(element);
    if (isSuspect) mistakes.checkDeclared(element);
    element.dynamic ??= dynamic ?? conditionOn(element, candidates);
  }
  return Object.assign(file, { rules });
}

export function cascade(element: XmlElement, candidates: readonly Rule[]): Map<string, string> {
  return winningValues(element.attributes, declarationsOf(candidates.filter((rule) => rule.applies(element))));
}

/** The same for elements on which the cascade has the same to go by. No attribute can hold a null character. */
function sourcesOf({ attributes }: XmlElement, matched: readonly Rule[]): string {
  let key = '';
  for (const { order } of matched) key += `${order},`;
  for (const name in attributes) if (name === 'style' || declares(name)) key += `\0${name}=${attributes[name]}`;
  return key;
}

function cascaded({ attributes }: XmlElement, matched: readonly Rule[], pieces: Memo<Inline>): Cascaded {
  const invalid: Cascaded['invalid'] = [];
  const declared = winningValues(
    attributes,
    declarationsOf(matched),
    (name, value) => invalid.push({ name, value }),
    pieces,
  );
  const isSuspect = declared.has('font-size') || hasUnread(declared);
  return { declared, invalid, isSuspect, dynamic: dynamicReason(declared) };
}

function hasUnread(declared: ReadonlyMap<string, string>): boolean {
  for (const name of declared.keys()) if (!PROPERTIES.has(name)) return true;
  return false;
}

function dynamicReason(declared: ReadonlyMap<string, string>): string | undefined {
  if ((declared.get('animation-name') ?? declared.get('animation') ?? 'none') !== 'none') return 'is animated by CSS';
  if ((declared.get('offset-path') ?? 'none') !== 'none') return 'is placed by offset-path';
  if (declared.has('all')) return 'has all its properties reset by CSS';
  return declared.get('display') === 'contents' ? 'has display: contents' : undefined;
}

function conditionOn(element: XmlElement, candidates: readonly Rule[]): string | undefined {
  const rule = candidates.find(
    ({ condition, declarations }) =>
      condition?.mayApply(element) && declarations.some((each) => bearsOnRewriting(each, element)),
  );
  return rule && `has styles that depend on ${rule.condition?.name}`;
}

/** The root's color and variables may vary freely, since currentColor and var() are carried along as written. */
function bearsOnRewriting({ name, value }: Declaration, element: XmlElement): boolean {
  if (name === 'color' || name === 'color-scheme' || name.startsWith('--')) return element.parent !== undefined;
  return PROPERTIES.has(name) || name.startsWith('animation') || unappliedReach(name, value) === 'anything';
}
