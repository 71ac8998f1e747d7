// The Canvas tab: plain Canvas code, drawn through `styleCanvas`.
import { styleCanvas, vectorCanvas } from 'pathwright/canvas';
import { byId } from './dom.js';
import type { Plugins } from './recipe.js';

/** What the sliders' lengths are shares of. */
export const BAR_SIZE = 260;

const HEIGHTS = [260, 420, 330, 560, 470];
const COLORS = ['#e76f51', '#e9a23b', '#2a9d8f', '#457b9d', '#9b5de5'];

export function showChart({ stroke, fill }: Plugins): void {
  const canvas = byId<HTMLCanvasElement>('chart');
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.reset();
  drawChart(styleCanvas(context, { stroke, fill }));
}

export function chartSvg({ stroke, fill }: Plugins): string {
  const { width, height } = byId<HTMLCanvasElement>('chart');
  const recording = vectorCanvas(width, height);
  drawChart(styleCanvas(recording.context, { stroke, fill }));
  return recording.toSvg().svg;
}

export function chartCode({ imports, lines, fill }: Plugins): string {
  return [
    `import { ${imports.join(', ')} } from "pathwright";`,
    'import { styleCanvas } from "pathwright/canvas";',
    '',
    ...lines,
    `const context = styleCanvas(canvas.getContext("2d"), { stroke${fill ? ', fill' : ''} });`,
    '// Draw as on any context, or hand it to a chart library.',
    '',
  ].join('\n');
}

function drawChart(context: CanvasRenderingContext2D): void {
  context.strokeStyle = '#264653';
  context.lineWidth = 6;
  HEIGHTS.forEach((height, i) => {
    context.fillStyle = COLORS[i];
    context.beginPath();
    context.rect(130 + 200 * i, 720 - height, 140, height);
    context.fill();
    context.stroke();
  });
  context.beginPath();
  context.arc(230, 210, 100, 0, 2 * Math.PI);
  context.fill();
  context.moveTo(70, 60);
  context.lineTo(70, 740);
  context.lineTo(1140, 740);
  context.stroke();
}
