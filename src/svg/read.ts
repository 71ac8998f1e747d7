import { SvgScene } from 'pathwright/scene';
import { refusingOverflow, type SvgWarning } from './report.js';
import { listShapes } from './scene/list-shapes.js';
import { parseStyled } from './style/cascade.js';
import { buildTree } from './tree/build.js';
import type { Tree } from './tree/tree.js';

/** A file that has been read: its scene, and what could not be taken into it. */
export class SvgDocument extends SvgScene {
  readonly warnings: readonly SvgWarning[];

  private constructor(tree: Tree) {
    super(tree.viewport.viewBox, listShapes(tree));
    this.warnings = Object.freeze(tree.file.warnings.list());
    Object.freeze(this);
  }

  /** @internal */
  static fromTree(tree: Tree): SvgDocument {
    return new SvgDocument(tree);
  }
}

/**
 * Works out what an SVG file paints. Bytes may be gzipped, and in UTF-16 or any encoding that the file declares.
 * Throws `SvgError` for a file that is not well-formed or is past a limit.
 */
export function readSvg(source: string | Uint8Array): SvgDocument {
  const file = parseStyled(source);
  return refusingOverflow(file.root, () => SvgDocument.fromTree(buildTree(file)));
}
