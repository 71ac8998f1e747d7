export type { WidthFunction, WidthStop } from '../toolkit/width-profile.js';
export { type BrushStrokeOptions, brushStroke } from './brush.js';
export { type Brush, brushes } from './brushes.js';
export { type CalligraphyStrokeOptions, calligraphyStroke } from './calligraphy.js';
export { chainStroke, type PathEffect } from './chain.js';
export { type ControlPointsStrokeOptions, controlPointsStroke } from './control-points.js';
export { type DashEffectOptions, dashEffect, dashedStroke } from './dash.js';
export { type DoubleStrokeOptions, doubleStroke } from './double.js';
export { type HatchEffectOptions, type HatchFillOptions, type HatchPattern, hatchEffect, hatchFill } from './hatch.js';
export { nullStroke } from './null.js';
export { type RoundCornersOptions, type RoundedStrokeOptions, roundCorners, roundedStroke } from './rounded.js';
export { type SketchEffectOptions, type SketchStrokeOptions, sketchEffect, sketchStroke } from './sketch.js';
export { type SloppyStrokeOptions, sloppyStroke } from './sloppy.js';
export { type StampStrokeOptions, stampStroke } from './stamp.js';
export { type TaperedStrokeOptions, taperedStroke } from './tapered.js';
export {
  type WaveEffectOptions,
  type WaveStrokeOptions,
  waveEffect,
  waveStroke,
  zigzagEffect,
  zigzagStroke,
} from './wave.js';
