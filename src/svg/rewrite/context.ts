import type { Plan } from '../options.js';
import type { Restyler } from '../restyle/restyler.js';
import type { TreeNode } from '../tree/node.js';
import type { WholeTree } from '../tree/tree.js';
import type { XmlElement } from '../xml/element.js';
import type { Definitions } from './markup/definitions.js';
import type { Editor } from './markup/editor.js';
import type { Removals } from './markup/removals.js';
import type { Survey } from './passes/survey.js';
import type { Places } from './place.js';

/** What the passes of a rewrite share. Each names the parts that it uses. */
export type Context<Part extends keyof Parts> = Pick<Parts, 'tree' | 'plan' | 'editor' | Part>;

interface Parts {
  readonly tree: WholeTree;
  readonly plan: Plan;
  readonly editor: Editor;
  readonly definitions: Definitions;
  readonly removals: Removals;
  readonly restyler: Restyler;
  readonly survey: Survey;
  readonly copies: Copies;
  readonly places: Places;
}

/** The elements that nodes are written as. */
export interface Copies {
  /** A node's own element, or a copy. */
  elementOf(node: TreeNode): XmlElement;
  /** For each shape that some `use` goes on showing: the largest scale that it is drawn at, and whether with markers. */
  readonly shared: ReadonlyMap<XmlElement, { readonly scale: number; readonly hasMarkers: boolean }>;
}
