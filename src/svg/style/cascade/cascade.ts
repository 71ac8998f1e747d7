// Picks, for each element, the winners among its attributes, the style sheets and its style attribute.

import type { XmlElement } from '../../xml/element.js';
import { findById, type XmlFile } from '../../xml/file.js';
import { parseXml } from '../../xml/parse.js';
import { PROPERTIES } from '../properties/properties.js';
import { unappliedReach } from '../properties/unapplied.js';
import type { Declaration } from '../sheets/declarations.js';
import { declarationsOf } from '../sheets/layers.js';
import { Mistakes } from './mistakes.js';
import { type Rule, Rules } from './rules.js';
import { type OnInvalid, winningValues } from './winners.js';

export interface StyledFile extends XmlFile {
  readonly rules: Rules;
}

const ANIMATIONS = /^(?:animate|animateTransform|animateMotion|animateColor|set)$/;

/** Parses a file, and fills in each element's `declared` and `dynamic`. */
export function parseStyled(source: string | Uint8Array): StyledFile {
  const file = parseXml(source);
  const rules = new Rules(file);
  const elements = file.root.descendants();
  const mistakes = new Mistakes(file.warnings, elements, !rules.isEmpty);
  for (const element of elements) {
    if (!element.isSvg) continue;
    if (ANIMATIONS.test(element.localName)) {
      const target = element.href ? findById(file, element.href) : element.parent;
      if (target) target.dynamic = `is animated by <${element.localName}>`;
      continue;
    }
    if (element.localName === 'script') file.warnings.add(element, 'is not run');
    const candidates = rules.candidates(element);
    const declared = cascade(element, candidates, (name, value) => mistakes.invalid(element, name, value));
    if (declared.size > 0) element.declared = declared;
    mistakes.check(element);
    element.dynamic ??= dynamicReason(element, candidates);
  }
  return Object.assign(file, { rules });
}

export function cascade(element: XmlElement, candidates: readonly Rule[], onInvalid?: OnInvalid): Map<string, string> {
  return winningValues(
    element.attributes,
    declarationsOf(candidates.filter((rule) => rule.applies(element))),
    onInvalid,
  );
}

function dynamicReason(element: XmlElement, candidates: readonly Rule[]): string | undefined {
  const { declared } = element;
  if ((declared.get('animation-name') ?? declared.get('animation') ?? 'none') !== 'none') return 'is animated by CSS';
  if ((declared.get('offset-path') ?? 'none') !== 'none') return 'is placed by offset-path';
  if (declared.has('all')) return 'has all its properties reset by CSS';
  if (declared.get('display') === 'contents') return 'has display: contents';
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
