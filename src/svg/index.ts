export * from 'pathwright/scene';
export type { TransformOptions } from './options.js';
export { readSvg, SvgDocument } from './read.js';
export type { SvgWarning } from './report.js';
export { type TransformResult, transformSvg } from './transform.js';
