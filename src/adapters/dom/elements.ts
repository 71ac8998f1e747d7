// All of the entry that reads styles with a CSS parser.
export { type ElementOptions, pathFromElement } from './element-path.js';
export { type GeometryOptions, installGeometry } from './install.js';
export { pathFromPath2D } from './path-2d.js';
