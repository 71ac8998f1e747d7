// A picture and its cut line on one page. The picture keeps its own markup, with all that ink would leave out.

import { matrixText, numberText, pathData, sizeOf } from '../geometry/numbers.js';
import { moved } from '../geometry/paths.js';
import type { Sheet } from '../ink/fresh-file.js';
import { freshRoot, unusedId } from '../ink/fresh-file.js';
import { buildTree } from '../tree/build.js';
import type { Tree } from '../tree/tree.js';
import { serialize } from '../xml/serialize.js';
import { Editor } from './markup/editor.js';
import { keepRootClip } from './markup/viewport.js';

/** The hairline that print shops know as a cut contour. Its width is a share of the page. */
const CUT_LINE = { color: '#f0f', width: 1 / 500 };

export function stickerFile({ file, viewport: { viewBox, lengths } }: Tree, sheet: Sheet): string {
  const { inks, matrix, tolerance, precision } = sheet;
  const root = freshRoot(file, sheet);
  const ids = new Set(file.ids.keys());
  const print = root.append(root.create('g', { id: unusedId('print', ids) }));
  print.setAttribute('transform', matrixText(matrix));
  const frame = viewBox ?? { x: 0, y: 0, ...lengths.viewport };
  const editor = new Editor(file);
  keepRootClip(editor, buildTree(file));
  for (const name of ['x', 'y', 'width', 'height'] as const) {
    editor.set(file.root, name, undefined);
    file.root.setAttribute(name, String(frame[name]));
  }
  editor.set(file.root, 'overflow', viewBox ? 'hidden' : 'visible');
  print.append(file.root);

  const d = pathData(moved(inks[0].path, matrix), tolerance, 1, precision, true);
  const pen = {
    fill: 'none',
    stroke: CUT_LINE.color,
    'stroke-width': numberText(CUT_LINE.width * sizeOf(sheet.viewBox ?? frame)),
  };
  const cut = root.append(root.create('path', { id: unusedId('cut', ids), d, ...pen }));
  // The picture's style sheets reach the whole page.
  if (file.sheets.size > 0)
    cut.setAttribute(
      'style',
      Object.entries(pen)
        .map((entry) => `${entry.join(':')}!important`)
        .join(';'),
    );
  return serialize({ prolog: file.prolog, root, epilog: '\n' });
}
