export type { CornerRadius, MatrixInit } from './canvas-arguments.js';
export type {} from './d3-types.js';
export { drawPath, type PathContext } from './draw-path.js';
export { PathRecorder } from './recorder.js';
