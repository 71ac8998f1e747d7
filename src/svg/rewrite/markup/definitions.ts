// The gradients, patterns and clip paths that a rewrite adds, and those that it leaves with no use.
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';
import { type Editor, isBlank } from './editor.js';

const LINK = /url\(\s*["']?(#[^\s"')]+)/gi;

export class Definitions {
  private readonly editor: Editor;
  private container: XmlElement | undefined = undefined;
  private readonly idsByContent = new Map<string, string>();
  private readonly released = new Set<XmlElement>();

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Returns the element's id. That comes from its content, so that files put into one page do not clash. */
  add(name: string, element: XmlElement): string {
    const { root, ids } = this.editor.file;
    const content = JSON.stringify(
      element.descendants().map((part) => [part.name, part.attributes, [...part.declared]]),
    );
    let id = this.idsByContent.get(content);
    if (id !== undefined) return id;
    id = `${name.replace(/[^\w-]/g, '_')}-${hash(content)}`;
    while (ids.has(id)) id += '_';
    element.setAttribute('id', id);
    ids.set(id, element);
    this.idsByContent.set(content, id);
    this.container ??= root.append(root.create('defs'));
    this.released.add(this.container.append(element));
    return id;
  }

  /** Notes that a link to a clip path or a marker has gone, because its content is now written out. */
  release(element: XmlElement): void {
    this.released.add(element);
  }

  /** Removes what was released, unless something still links to it. Call it once the edits are committed. */
  prune(): void {
    const { released, editor } = this;
    if (released.size === 0) return;
    const { file } = editor;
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
      editor.remove(element);
      if (parent?.tag === 'defs' && parent.getAttribute('id') === null)
        editor.replace(parent, () => (parent.children.every(isBlank) ? [] : [parent]));
    }
    editor.commit();
  }
}

/** FNV-1a, in base 36. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return (value >>> 0).toString(36);
}
