export type { CanvasContext } from './context.js';
export type { CanvasShape } from './painting.js';
export { toPath2D } from './path-2d.js';
export { type CanvasRecording, recordCanvas } from './recording.js';
