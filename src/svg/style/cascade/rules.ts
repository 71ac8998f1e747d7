// The rules of a file's style sheets.

import { quote } from '../../report.js';
import type { XmlElement } from '../../xml/element.js';
import type { XmlFile } from '../../xml/file.js';
import type { Compound } from '../selectors/compounds.js';
import { compoundsOf } from '../selectors/compounds.js';
import type { Matcher } from '../selectors/relatives.js';
import { Relatives } from '../selectors/relatives.js';
import { SelectorIndex } from '../selectors/selector-index.js';
import { compileSelector, dependsOnState } from '../selectors/selectors.js';
import type { Declaration } from '../sheets/declarations.js';
import { type FontFaceRule, fontFaceOf } from '../sheets/font-faces.js';
import type { Layered } from '../sheets/layers.js';
import { rankLayers } from '../sheets/layers.js';
import { notUnderstood, parseSheet, type SheetRule } from '../sheets/sheet.js';
import { partsOf } from '../values/tokens.js';

export interface Rule extends Layered {
  declarations: readonly Declaration[];
  readonly specificity: number;
  readonly order: number;
  /** Whether it applies to the picture at rest on a screen. */
  readonly applies: Matcher;
  /** For a rule that comes and goes: what it hangs on, and whether it can ever apply. */
  readonly condition?: { readonly name: string; readonly mayApply: Matcher };
}

/** Sorting and trying a rule costs about as much as looking at this many elements. */
const STEPS_PER_RULE = 10;
const NO_RULES: readonly Rule[] = [];

export class Rules {
  readonly relatives = new Relatives();
  /** Whether some selector looks beyond the element itself, at its ancestors or siblings. */
  isContextual = false;
  /** In the order of the file. */
  readonly fontFaces: FontFaceRule[] = [];
  private readonly entries: [selector: Compound[], rule: Rule][] = [];
  private readonly index: SelectorIndex<Rule> | undefined;

  constructor({ sheets, warnings }: XmlFile) {
    if (sheets.size === 0) return;
    const parsed = Array.from(sheets, ([element, text]) => {
      const warn = (message: string): void => warnings.add(element, message);
      return { warn, ...parseSheet(element, text, warn) };
    });
    const ranks = rankLayers(parsed.flatMap(({ layers }) => layers));
    for (const { rules, fontFaces, warn } of parsed) {
      for (const descriptors of fontFaces) {
        const face = fontFaceOf(descriptors);
        if (face) this.fontFaces.push(face);
      }
      for (const rule of rules) this.add(rule, ranks.get(rule.layer) ?? 0, warn);
    }
    this.index = new SelectorIndex(this.entries, this.relatives);
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** The rules that might select an element, weakest first. */
  candidates(element: XmlElement): readonly Rule[] {
    if (!this.index) return NO_RULES;
    this.relatives.turnTo(element);
    const rules = this.index.candidates(element);
    this.relatives.charge(STEPS_PER_RULE * rules.length);
    return rules.sort((a, b) => a.rank - b.rank || a.specificity - b.specificity || a.order - b.order);
  }

  /** Forgets the declarations that pass the test, unless a rule that comes and goes has the value too. Returns the values. */
  removeDeclarations(test: (declaration: Declaration) => boolean): Set<string> {
    const rules = this.entries.map(([, rule]) => rule);
    const values = new Set(rules.flatMap(({ declarations }) => declarations.filter(test).map(({ value }) => value)));
    for (const { condition, declarations } of rules)
      if (condition) for (const { value } of declarations) values.delete(value);
    for (const rule of rules) rule.declarations = rule.declarations.filter(({ value }) => !values.has(value));
    return values;
  }

  private add(
    { selector, specificity, declarations, condition }: SheetRule,
    rank: number,
    warn: (message: string) => void,
  ): void {
    const compounds = compoundsOf(partsOf(selector));
    const resting = compileSelector(compounds, this.relatives, false);
    if (!resting) {
      warn(notUnderstood(selector));
      return;
    }
    this.isContextual ||= /[\s>+~:]/.test(selector);
    const name = condition ?? (dependsOnState(selector) ? quote(selector) : undefined);
    const excited = (name && compileSelector(compounds, this.relatives, true)) || resting;
    const rule: Rule = {
      declarations,
      rank,
      specificity,
      order: this.entries.length,
      applies: condition ? (): boolean => false : resting,
      condition: name ? { name, mayApply: (element) => resting(element) || excited(element) } : undefined,
    };
    this.entries.push([compounds, rule]);
  }
}
