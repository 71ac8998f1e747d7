import { checkFonts } from '../text/check.js';
import { writeInk } from './ink/write-ink.js';
import { planOf, type TransformOptions } from './options.js';
import { refusingOverflow, type SvgWarning } from './report.js';
import { Editor } from './rewrite/markup/editor.js';
import { simplifyShapes } from './rewrite/passes/simplify.js';
import { setStrokeWidth } from './rewrite/passes/stroke-width.js';
import { convertText } from './rewrite/passes/text.js';
import { rewrite } from './rewrite/rewrite.js';
import { parseStyled } from './style/cascade/cascade.js';
import { buildTree } from './tree/build.js';
import { useFonts } from './tree/features/text/typecase.js';
import { serialize } from './xml/serialize.js';

export interface TransformResult {
  svg: string;
  /** What was left as it is, or not understood, in the order of the file. */
  warnings: SvgWarning[];
}

/**
 * Rewrites an SVG file, and leaves all that it need not change as it was written; or writes a new one of its ink.
 * It takes what `readSvg` takes, and throws `SvgError` for the same files.
 */
export function transformSvg(source: string | Uint8Array, options: TransformOptions = {}): TransformResult {
  const plan = planOf(options);
  const fonts = checkFonts('fonts', options.fonts);
  const file = parseStyled(source);
  useFonts(file, fonts);
  const svg = refusingOverflow(file.root, () => {
    if (plan.simplify !== undefined) simplifyShapes(new Editor(file), plan.simplify);
    if (plan.strokeWidth !== undefined) setStrokeWidth(new Editor(file), plan.strokeWidth);
    if (plan.output) return writeInk(buildTree(file), plan.output, plan);
    if (fonts.length > 0) convertText(new Editor(file), plan);
    rewrite(file, plan);
    return serialize(file);
  });
  return { svg, warnings: file.warnings.list() };
}
