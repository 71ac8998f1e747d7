// What a `use` shows is a tree of its own. A selector there sees neither the ancestors of the original nor its siblings.
import { cascade, type StyledFile } from '../style/cascade/cascade.js';
import { XmlElement } from '../xml/element.js';
import type { TreeNode } from './node.js';

type Declared = ReadonlyMap<string, string>;

export class Shadows {
  private readonly file: StyledFile;
  /** For each element that is shown, the styles of it and of all inside it. */
  private readonly trees = new Map<XmlElement, Map<XmlElement, Declared>>();

  constructor(file: StyledFile) {
    this.file = file;
  }

  /** The properties that win the cascade on an element that is drawn inside `parent`. */
  declared(element: XmlElement, parent: TreeNode): Declared {
    if (!this.file.rules.isContextual) return element.declared;
    let top = element;
    let at: TreeNode | undefined = parent;
    for (; at?.kind === 'group' && at.tag !== 'use'; at = at.parent) top = at.element;
    return (at?.tag === 'use' && this.treeOf(top).get(element)) || element.declared;
  }

  private treeOf(top: XmlElement): Map<XmlElement, Declared> {
    let tree = this.trees.get(top);
    if (!tree) {
      const originals = top.descendants();
      const twins = addTwin(top.create('shadow-root'), top).descendants();
      tree = new Map(twins.map((twin, i) => [originals[i], cascade(twin, this.file.rules.candidates(twin))]));
      this.trees.set(top, tree);
    }
    return tree;
  }
}

function addTwin(parent: XmlElement, original: XmlElement): XmlElement {
  const twin = parent.append(new XmlElement(original.name, original.attributes, original.scope, original));
  for (const child of original.elements) addTwin(twin, child);
  return twin;
}
