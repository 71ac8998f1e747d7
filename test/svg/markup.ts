import { readSvg } from 'pathwright/svg';
import { sides } from '../support/assert.js';

export const svg = (body, attributes = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;

export const read = (body, attributes = undefined) => readSvg(svg(body, attributes));

/** [minX, minY, maxX, maxY] of what the markup paints. */
export const boundsOf = (body, attributes = undefined) => sides(read(body, attributes).bounds());

export const messagesOf = ({ warnings }) => warnings.map(({ message }) => message).join('\n');
