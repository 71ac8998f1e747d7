import { checkFonts } from '../text/check.js';
import { stretchOf } from './geometry/matrices.js';
import { freshFile } from './ink/fresh-file.js';
import { inkSheet } from './ink/sheet-of.js';
import { Scale } from './lengths.js';
import type { Plan } from './options.js';
import { requestOf, type TransformOptions } from './options.js';
import { refusingOverflow, type SvgWarning } from './report.js';
import { Editor } from './rewrite/markup/editor.js';
import { applyEffects } from './rewrite/passes/effects.js';
import { simplifyShapes } from './rewrite/passes/simplify.js';
import { setDrawnStrokeWidth, setStrokeWidth } from './rewrite/passes/stroke-width.js';
import { convertText } from './rewrite/passes/text.js';
import { rewrite } from './rewrite/rewrite.js';
import { stickerFile } from './rewrite/sticker.js';
import type { StyledFile } from './style/cascade/cascade.js';
import { parseStyled } from './style/cascade/cascade.js';
import { buildTree } from './tree/build.js';
import { useFonts } from './tree/features/text/typecase.js';
import { serialize } from './xml/serialize.js';

export interface TransformResult {
  svg: string;
  /** What was left as it is, or not understood, in the order of the file. */
  warnings: SvgWarning[];
}

/** Real lengths are right to this share, and get a warning if they are off by the second. */
const SCALE_ERROR = 1e-4;
const VISIBLE_ERROR = 1e-2;
const MOST_ATTEMPTS = 8;

/**
 * Rewrites an SVG file, and leaves all that it need not change as it was written; or writes a new one of its ink.
 * It takes what `readSvg` takes, and throws `SvgError` for the same files.
 */
export function transformSvg(source: string | Uint8Array, options: TransformOptions = {}): TransformResult {
  const request = requestOf(options);
  const fonts = checkFonts('fonts', options.fonts);
  // A real length, such as a sticker's border, decides how far the picture must shrink to its new size, and that decides
  // the length in the picture's units. The two depend on each other almost linearly, so the secant method settles it.
  let last: { guess: number; miss: number } | undefined;
  let next: number | undefined;
  for (let attempt = 1; ; attempt++) {
    const file = parseStyled(source);
    useFonts(file, fonts);
    const { resize } = request;
    const scale = new Scale(file, resize, next);
    const { svg, zoom } = refusingOverflow(file.root, () => {
      const padding = request.padding === undefined ? undefined : scale.inNewUnits(request.padding, resize);
      return convert(file, { ...request, padding, scale }, fonts.length > 0);
    });
    if (!(resize && zoom && scale.wasUsed)) return { svg, warnings: file.warnings.list() };
    const guess = scale.unitsPerPixel;
    const miss = 1 / (zoom * resize.pixels) - guess;
    const isSettled = Math.abs(miss) <= SCALE_ERROR * guess;
    const step = last ? (miss * (guess - last.guess)) / (last.miss - miss) : miss;
    [last, next] = [{ guess, miss }, guess + step];
    if (!isSettled && attempt < MOST_ATTEMPTS && next > 0 && next < Infinity) continue;
    if (Math.abs(miss) > VISIBLE_ERROR * guess)
      file.warnings.add(
        file.root,
        `fits its new size only with real lengths ${Math.round((100 * guess) / (guess + miss))}% as long as asked`,
      );
    return { svg, warnings: file.warnings.list() };
  }
}

/** `zoom` is what the picture was scaled by, if it was resized. */
function convert(file: StyledFile, plan: Plan, hasFonts: boolean): { svg: string; zoom: number | undefined } {
  const { simplify, strokeWidth, output, scale } = plan;
  const rewritten = (wanted: Plan): number | undefined => {
    if (hasFonts) convertText(new Editor(file), wanted);
    return rewrite(file, wanted);
  };
  if (simplify !== undefined) simplifyShapes(new Editor(file), scale.inUnits(simplify));
  if (typeof strokeWidth === 'number') setStrokeWidth(new Editor(file), strokeWidth);
  else if (strokeWidth !== undefined) setDrawnStrokeWidth(new Editor(file), scale.inUnits(strokeWidth));
  if (plan.effect || plan.fillEffect) {
    // Each shape is then a path of its own, with no markers that new vertices would multiply.
    const kept = {
      outline: false,
      merge: false,
      stroke: undefined,
      fill: undefined,
      resize: undefined,
      padding: undefined,
    };
    rewritten({ ...plan, ...kept, flatten: true, precision: undefined });
    applyEffects(new Editor(file), plan);
  }
  if (!output) {
    const zoom = rewritten(plan);
    return { svg: serialize(file), zoom };
  }
  const tree = buildTree(file);
  const sheet = inkSheet(tree, output, plan);
  const isSticker = output.kind === 'silhouette' && output.print;
  if (isSticker)
    rewritten({ ...plan, flatten: plan.merge, resize: undefined, padding: undefined, precision: undefined });
  return { svg: isSticker ? stickerFile(tree, sheet) : freshFile(file, sheet), zoom: stretchOf(sheet.matrix) };
}
