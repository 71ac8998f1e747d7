// The paint at one point, as a stack of tints from the bottom up. Only the lowest can be opaque.
import type { Swatch, Tint } from './picture.js';

export function lay(stack: Tint[], tint: Tint): void {
  if (tint.opacity >= 1) stack.length = 0;
  const top = stack[stack.length - 1];
  // A gradient that fades is not the same when painted twice as when painted more strongly.
  if (top?.swatch === tint.swatch && tint.swatch.color.alpha === 1)
    stack[stack.length - 1] = { swatch: tint.swatch, opacity: 1 - (1 - top.opacity) * (1 - tint.opacity) };
  else if (tint.opacity > 0) stack.push(tint);
}

/** The tints that, painted one by one, look as the stack does when it is composited first and then faded. */
export function fade(stack: readonly Tint[], opacity: number): readonly Tint[] {
  if (opacity === 1) return stack;
  const tints: Tint[] = [];
  // How much of what lies below still shows through the tints above, before and after fading.
  let [before, after] = [1, 1];
  for (let i = stack.length; i-- > 0; ) {
    const share = opacity * before * stack[i].opacity;
    tints.push({ swatch: stack[i].swatch, opacity: share / after });
    before *= 1 - stack[i].opacity;
    after -= share;
  }
  return tints.reverse();
}

/** The stack's composite of some measure of its swatches, premultiplied by its opacity. */
export function composite(stack: readonly Tint[], measure: (swatch: Swatch) => number): number {
  return stack.reduce((below, { swatch, opacity }) => below * (1 - opacity) + measure(swatch) * opacity, 0);
}
