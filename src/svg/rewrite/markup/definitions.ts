// The gradients, patterns and clip paths that a rewrite adds, and those that it leaves with no use.

import type { FillRule } from 'pathwright';
import { INITIAL_STYLE, Style } from '../../style/computed/computed.js';
import { contentHash, contentOf } from '../../xml/content-hash.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';
import { type Editor, isBlank } from './editor.js';
import { dropSheetLinks } from './sheet-links.js';

const LINK = /url\(\s*["']?(#[^\s"')]+)/gi;

export class Definitions {
  private readonly editor: Editor;
  private container: XmlElement | undefined = undefined;
  private readonly idsByContent = new Map<string, string>();
  private readonly released = new Set<XmlElement>();

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Returns the element's id. It goes into `parent` if it is to inherit styles there. */
  add(name: string, element: XmlElement, parent?: XmlElement): string {
    const { root, ids } = this.editor.file;
    const content = contentOf(element) + (parent ? name : '');
    let id = this.idsByContent.get(content);
    if (id !== undefined) return id;
    id = `${name.replace(/[^\w-]/g, '_')}-${contentHash(element)}`;
    while (ids.has(id)) id += '_';
    element.setAttribute('id', id);
    ids.set(id, element);
    this.idsByContent.set(content, id);
    if (!parent) this.container ??= root.append(root.create('defs'));
    this.released.add((parent ?? (this.container as XmlElement)).append(element));
    return id;
  }

  /** Returns a link to a new clip path. */
  addClip(d: string, fillRule: FillRule): string {
    const { editor } = this;
    const { root } = editor.file;
    const clipPath = root.create('clipPath');
    const path = clipPath.append(root.create('path', { d }));
    const inherited = new Style(root.declared, INITIAL_STYLE);
    for (const [name, value] of Object.entries({ 'clip-rule': fillRule, visibility: 'visible' }))
      if (inherited.get(name) !== value) editor.set(path, name, value);
    return `url(#${this.add('clip', clipPath)})`;
  }

  /** Notes that a link to a clip path, a mask or a marker has gone, because its content is now written out. */
  release(element: XmlElement): void {
    this.released.add(element);
  }

  /** Commits the edits, and then removes what was released, unless something still links to it. */
  commit(): void {
    const { editor, released } = this;
    if (released.size > 0) dropSheetLinks(editor.file, released);
    editor.commit();
    this.prune();
  }

  private prune(): void {
    const { released, editor } = this;
    if (released.size === 0) return;
    const { file } = editor;
    // Illustrator keeps the shape of a clip path among the definitions, where nothing else has a use for it.
    for (const element of [...released])
      for (const { tag, href } of element.descendants()) {
        const shape = tag === 'use' && href ? findById(file, href) : undefined;
        if (shape?.parent?.tag === 'defs' && shape.children.every(isBlank)) released.add(shape);
      }
    const pending = [file.root];
    const follow = (url: string): void => {
      for (let at = findById(file, url); at; at = at.parent) if (released.delete(at)) pending.push(at);
    };
    for (let element = pending.pop(); element; element = pending.pop()) {
      if (element.href) follow(element.href);
      for (const text of [...Object.values(element.attributes), file.sheets.get(element) ?? ''])
        if (text.includes('#')) for (const [, url] of text.matchAll(LINK)) follow(url);
      for (const child of element.children) if (typeof child !== 'string' && !released.has(child)) pending.push(child);
    }
    for (const element of released) {
      const { parent } = element;
      if (element.descendants().some(({ tag }) => tag === 'style')) continue;
      file.ids.delete(element.getAttribute('id') ?? '');
      editor.remove(element);
      if (parent?.tag === 'defs' && parent.getAttribute('id') === null)
        editor.replace(parent, () => (parent.children.every(isBlank) ? [] : [parent]));
    }
    released.clear();
    this.idsByContent.clear();
    this.container = undefined;
    editor.commit();
  }
}
