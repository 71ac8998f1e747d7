import { planOf, type TransformOptions } from './options.js';
import { refusingOverflow, type SvgWarning } from './report.js';
import { rewrite } from './rewrite/rewrite.js';
import { parseStyled } from './style/cascade.js';
import { serialize } from './xml/serialize.js';

export interface TransformResult {
  svg: string;
  /** What was left as it is, or not understood, in the order of the file. */
  warnings: SvgWarning[];
}

/**
 * Rewrites an SVG file, and leaves all that it need not change as it was written. It takes what `readSvg` takes, and
 * throws `SvgError` for the same files.
 */
export function transformSvg(source: string | Uint8Array, options: TransformOptions = {}): TransformResult {
  const plan = planOf(options);
  const file = parseStyled(source);
  refusingOverflow(file.root, () => rewrite(file, plan));
  return { svg: serialize(file), warnings: file.warnings.list() };
}
