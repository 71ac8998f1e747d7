// The paint at one point, as a stack of films from the bottom up. Only the lowest can be opaque.
import type { Film, Pigment } from './picture.js';

export function lay(stack: Film[], film: Film): void {
  if (film.opacity >= 1) stack.length = 0;
  const top = stack[stack.length - 1];
  // A gradient that fades is not the same when painted twice as when painted more strongly.
  if (top?.pigment === film.pigment && film.pigment.color.alpha === 1)
    stack[stack.length - 1] = { pigment: film.pigment, opacity: 1 - (1 - top.opacity) * (1 - film.opacity) };
  else if (film.opacity > 0) stack.push(film);
}

/** The films that, painted one by one, look as the stack does when it is composited first and then faded. */
export function fade(stack: readonly Film[], opacity: number): readonly Film[] {
  if (opacity === 1) return stack;
  const films: Film[] = [];
  // How much of what lies below still shows through the films above, before and after fading.
  let [before, after] = [1, 1];
  for (let i = stack.length; i-- > 0; ) {
    const share = opacity * before * stack[i].opacity;
    films.push({ pigment: stack[i].pigment, opacity: share / after });
    before *= 1 - stack[i].opacity;
    after -= share;
  }
  return films.reverse();
}

/** The stack's composite of some measure of its pigments, premultiplied by its opacity. */
export function composite(stack: readonly Film[], measure: (pigment: Pigment) => number): number {
  return stack.reduce((below, { pigment, opacity }) => below * (1 - opacity) + measure(pigment) * opacity, 0);
}
