import type { Editor } from '../markup/editor.js';

/** Sets the width wherever one is declared, so that it is inherited as before. A width of 0 is no stroke, and stays. */
export function setStrokeWidth(editor: Editor, width: number): void {
  const { root } = editor.file;
  const elements = root.descendants();
  if (elements.every(({ declared }) => (declared.get('stroke') ?? 'none') === 'none')) return;
  for (const element of elements) {
    const old = element.declared.get('stroke-width');
    if (old === undefined ? element === root : Number.parseFloat(old) !== 0)
      editor.set(element, 'stroke-width', String(width));
  }
  editor.commit();
}
