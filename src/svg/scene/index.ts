export { SvgError } from '../error.js';
export type { SvgSceneData } from './json.js';
export { SvgScene } from './scene.js';
export { type RegionHit, type RegionOptions, SvgRegions } from './svg-regions.js';
export type { HitOptions, RectHitOptions, SvgHit, SvgPaint, SvgShape } from './types.js';
