// A logo with a mask, a stroke and a white knock-out, and the paths that each output makes of it.
import { type TransformOptions, transformSvg } from 'pathwright/svg';
import { drawRow } from '../sheet/row.js';

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
  <mask id="bite"><rect width="100" height="100" fill="white"/><circle cx="76" cy="28" r="18"/></mask>
  <rect x="14" y="24" width="66" height="62" rx="14" fill="#1c64d9" mask="url(#bite)"/>
  <circle cx="76" cy="28" r="10" fill="#f08c00" stroke="#d9480f" stroke-width="4"/>
  <path d="M27 60l11 11l18-20" fill="none" stroke="white" stroke-width="9" stroke-linecap="round" stroke-linejoin="round"/>
</svg>`;
const OUTPUTS: Record<string, TransformOptions> = {
  glyph: { glyph: true },
  'silhouette, offset 5': { silhouette: { offset: 5 } },
  separate: { separate: true },
};

const contentOf = (svg: string): string => svg.replace(/<\/?svg[^>]*>/g, '').trim();

export default function ink(): string {
  const cell = (svg: string, style: string = ''): string =>
    `<g transform="translate(25 4)"${style}>${contentOf(svg)}</g>`;
  const converted = Object.entries(OUTPUTS).map(([name, options]): [string, string] => [
    name,
    cell(transformSvg(LOGO, options).svg, ' color="#c9cdd6" stroke="#1b1e27" stroke-width="0.8"'),
  ]);
  return drawRow([['the file', cell(LOGO)], ...converted], 150, 132);
}
