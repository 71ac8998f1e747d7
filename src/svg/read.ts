import { checkNames, checkOptions } from '../geom/check.js';
import { checkFonts } from '../text/check.js';
import type { Font } from '../text/font.js';
import { SvgDocument } from './document.js';
import { refusingOverflow } from './report.js';
import { parseStyled } from './style/cascade/cascade.js';
import { buildTree } from './tree/build.js';
import { useFonts } from './tree/features/text/typecase.js';

export interface ReadOptions {
  /** Turns text into shapes, with these fonts from `loadFont` and those that the file holds. */
  fonts?: readonly Font[];
}

/**
 * Works out what an SVG file paints. Bytes may be gzipped, and in UTF-16 or any encoding that the file declares.
 * Throws `SvgError` for a file that is not well-formed or is past a limit.
 */
export function readSvg(source: string | Uint8Array, options?: ReadOptions): SvgDocument;
/** So that it can be handed to `map`, whose index is ignored. */
export function readSvg(source: string | Uint8Array): SvgDocument;
export function readSvg(source: string | Uint8Array, options: ReadOptions | number = {}): SvgDocument {
  const given = typeof options === 'number' ? {} : checkOptions(options);
  checkNames('An option’s name', given, ['fonts']);
  const fonts = checkFonts('fonts', given.fonts);
  const file = parseStyled(source);
  useFonts(file, fonts);
  return refusingOverflow(file.root, () => SvgDocument.fromTree(buildTree(file)));
}
