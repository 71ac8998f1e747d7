import { PathRecorder } from 'pathwright';

/** A Path2D that keeps what is drawn on it. Each scope gets a class of its own, since tests patch prototypes. */
export function createPath2DClass(): typeof PathRecorder {
  return class Path2D extends PathRecorder {};
}
