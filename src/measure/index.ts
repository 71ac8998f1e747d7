export { type NearestPoint, nearestPoint, type PathPoint, pathLength, pointAt, slicePath } from './along.js';
export { type ClipLinesOptions, clipLines } from './clip-lines.js';
export { area, type ContourGroup, contourGroups } from './contours.js';
export { type Intersection, intersections } from './intersections.js';
export { containsShape, touches } from './relations.js';
