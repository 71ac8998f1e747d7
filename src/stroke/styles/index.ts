export type { WidthFunction, WidthStop } from '../toolkit/width-profile.js';
export { type CalligraphyStrokeOptions, calligraphyStroke } from './calligraphy.js';
export { chainStroke, type PathEffect } from './chain.js';
export { type ControlPointsStrokeOptions, controlPointsStroke } from './control-points.js';
export { type DashEffectOptions, dashEffect } from './dash.js';
export { type DoubleStrokeOptions, doubleStroke } from './double.js';
export { type HatchEffectOptions, type HatchFillOptions, hatchEffect, hatchFill } from './hatch.js';
export { nullStroke } from './null.js';
export { type SketchStrokeOptions, sketchStroke } from './sketch.js';
export { type SloppyStrokeOptions, sloppyStroke } from './sloppy.js';
export { type TaperedStrokeOptions, taperedStroke } from './tapered.js';
export {
  type WaveEffectOptions,
  type WaveStrokeOptions,
  waveEffect,
  waveStroke,
  zigzagEffect,
  zigzagStroke,
} from './wave.js';
