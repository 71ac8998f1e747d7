export * from 'pathwright/scene';
export { SvgDocument } from './document.js';
export { type SvgLayer, splitLayers } from './ink/split-layers.js';
export { type SvgInk, visibleInk } from './ink/visible-ink.js';
export type { TransformOptions } from './options.js';
export { type ReadOptions, readSvg } from './read.js';
export type { SvgWarning } from './report.js';
export { type TransformResult, transformSvg } from './transform.js';
export type { SvgSize } from './tree/root.js';
