import type { RegionHit, SvgHit, SvgRegions, SvgScene } from 'pathwright/scene';
import { checkObject, checkOptions, nonNegative, numeric, wrongType } from '../../../geom/check.js';
import { cssImageView, cssLayerOf } from './css-image.js';
import { nearestInk, type Probes } from './nearest-ink.js';
import { isHidden, isOutOfReach, showsAt } from './page.js';
import { imageView, inlineView, isBlank } from './view.js';

/** A pointer or mouse event, or a `Touch`. */
export interface PointerPosition {
  readonly clientX: number;
  readonly clientY: number;
}

export interface PointerOptions {
  /** How far from the ink still counts, in the pixels of `clientX` and `clientY`. Default 0. */
  tolerance?: number;
}

/**
 * The topmost ink under the pointer, in a picture that an `<img>`, an inline `<svg>`, or a CSS mask or background shows. Failing that, the nearest
 * within `tolerance`. It hits only what can be seen.
 */
export function hitTestPointer<Scene extends SvgScene | SvgRegions>(
  scene: Scene,
  element: Element,
  event: PointerPosition,
  options?: PointerOptions,
): ReturnType<Scene['hitTest']>;
export function hitTestPointer(
  scene: SvgScene | SvgRegions,
  element: Element,
  event: PointerPosition,
  options: PointerOptions = {},
): SvgHit | RegionHit | undefined {
  if (!scene?.inkAt) throw wrongType('scene', 'from ?regions, ?geometry or readSvg', scene);
  const isImage = element?.localName === 'img';
  const isInline = element?.localName === 'svg';
  const layer = !isImage && !isInline && element?.nodeType === 1 ? cssLayerOf(element) : undefined;
  if (!isImage && !isInline && !layer)
    throw wrongType('element', 'an <img> or <svg>, or have a CSS mask or background', element);
  const x = numeric('event.clientX', checkObject('event', event).clientX);
  const y = numeric('event.clientY', event.clientY);
  const tolerance = nonNegative('tolerance', checkOptions(options).tolerance ?? 0);
  if (
    isOutOfReach(element, { x, y }, tolerance) ||
    isHidden(element) ||
    (isImage && isBlank(element as HTMLImageElement, scene))
  )
    return undefined;

  const view = layer
    ? cssImageView(element, layer, scene, { x, y })
    : isImage
      ? imageView(element as HTMLImageElement, scene)
      : inlineView(element as SVGSVGElement, scene);
  const point = view.toClient.inverse().transformPoint({ x, y });
  // An element with no box, or one that is squeezed flat, has no inverse.
  if (!Number.isFinite(point.x + point.y)) return undefined;
  const under = view.shows(point.x, point.y, 0) && scene.inkAt(point.x, point.y, 0);
  if (under && showsAt(element, { x, y })) return under;
  if (tolerance === 0) return undefined;
  const probes: Probes<SvgHit | RegionHit> = {
    inkAt: (...query) => scene.inkAt(...query),
    isOnPage: (x, y) => showsAt(element, view.toClient.transformPoint({ x, y })),
  };
  return nearestInk(probes, view, point, tolerance);
}
