// The build keeps these two in files of their own, so that a page that only hit-tests gets no CSS parser.
export {
  type ElementOptions,
  type GeometryOptions,
  installGeometry,
  pathFromElement,
  pathFromPath2D,
} from './elements.js';
export { hitTestPointer, type PointerOptions, type PointerPosition } from './pointer/index.js';
