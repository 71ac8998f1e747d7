// Where an element shows a picture as its CSS mask or background.

import type { PointLike } from 'pathwright';
import type { Picture } from './fit.js';
import { offsetOf, shownSize, splitAt } from './fit.js';
import { contentBox } from './page.js';
import type { View } from './view.js';
import { frameView } from './view.js';

/** The first layer with a URL. Undefined if there is none. */
export function cssLayerOf(element: Element): ((name: string) => string) | undefined {
  const style = getComputedStyle(element);
  for (const kind of ['mask', '-webkit-mask', 'background']) {
    const listOf = (name: string): string[] => splitAt(',', style.getPropertyValue(`${kind}-${name}`));
    const layer = listOf('image').findIndex((image) => image.includes('url('));
    if (layer >= 0) return (name) => listOf(name)[layer % listOf(name).length];
  }
  return undefined;
}

/** Of a picture that repeats, the copy that shows nearest to the pointer. */
export function cssImageView(
  element: Element,
  layer: (name: string) => string,
  picture: Picture,
  pointer: PointLike,
): View {
  const box = contentBox(element);
  const [area, clip] = [box.edges(layer('origin')), box.edges(layer('clip'))];
  const size = shownSize(layer('size'), area, picture);
  const position = splitAt(' ', layer('position'));
  const repeats = layer('repeat')
    .replace('repeat-x', 'repeat no-repeat')
    .replace('repeat-y', 'no-repeat repeat')
    .split(' ');
  const point = box.toClient.inverse().transformPoint(pointer);
  const [[x, width], [y, height]] = (['width', 'height'] as const).map((axis, i) => {
    const [side, repeat] = [i ? ('y' as const) : ('x' as const), repeats[i] ?? repeats[0]];
    const [start, at] = [area[side], Math.min(Math.max(point[side], clip[side] + 0.5), clip[side] + clip[axis] - 0.5)];
    const length = repeat === 'round' ? area[axis] / Math.max(1, Math.round(area[axis] / size[axis])) : size[axis];
    const count = Math.floor(area[axis] / length);
    const isSpaced = repeat === 'space' && count > 1;
    const first = start + (isSpaced ? 0 : offsetOf(position[i], area[axis] - length));
    const step = isSpaced ? (area[axis] - length) / (count - 1) : length;
    const isSingle = repeat === 'no-repeat' || (repeat === 'space' && !isSpaced);
    return [first + (isSingle ? 0 : step * Math.round((at - first - length / 2) / step)), length];
  });
  return frameView(box, { x, y, width, height }, picture, clip);
}
