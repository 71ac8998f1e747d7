export { embeddedFonts, type Font, type FontOptions, loadFont } from './font.js';
export { type TextOptions, textToPath } from './text-to-path.js';
