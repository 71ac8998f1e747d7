import type { XmlElement } from '../../xml/element.js';
import { type Editor, isBlank } from './editor.js';

/** Takes away the shapes that merging has made needless, and remembers those that had ids. */
export class Removals {
  private readonly editor: Editor;
  private readonly named: XmlElement[] = [];

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Comments and definitions inside the shape stay. */
  remove(element: XmlElement): void {
    if (element.getAttribute('id')) this.named.push(element);
    this.editor.replace(element, contentOf);
  }

  /** One warning for the file, since an editor's drawing may have thousands. */
  warnOfLostIds(): void {
    const [first, ...others] = this.named;
    const more = others.length > 0 ? `, as are ${others.length} more` : '';
    if (first)
      this.editor.file.warnings.add(first, `is merged away with its id, which looks made up by an editor${more}`);
  }
}

function contentOf({ children }: XmlElement): (XmlElement | string)[] {
  return children.filter((child) => !isBlank(child));
}
