export { recordPath2D, toPath2D } from './path-2d.js';
export { recordCanvas } from './record/recording.js';
export { type CanvasStyle, styleCanvas } from './style.js';
export type { CanvasContext, CanvasRecording, CanvasShape, CanvasSvg, CanvasWarning } from './types.js';
export { type VectorCanvasOptions, vectorCanvas } from './vector/vector-canvas.js';
