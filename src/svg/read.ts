import { SvgDocument } from './document.js';
import { refusingOverflow } from './report.js';
import { parseStyled } from './style/cascade.js';
import { buildTree } from './tree/build.js';

/**
 * Works out what an SVG file paints. Bytes may be gzipped, and in UTF-16 or any encoding that the file declares.
 * Throws `SvgError` for a file that is not well-formed or is past a limit.
 */
export function readSvg(source: string | Uint8Array): SvgDocument {
  const file = parseStyled(source);
  return refusingOverflow(file.root, () => SvgDocument.fromTree(buildTree(file)));
}
