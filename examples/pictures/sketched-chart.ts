// Chart.js draws on a canvas with no pixels, through a hand-drawn style. The labels become paths, to need no font.
import { readFileSync } from 'node:fs';
import Chart from 'chart.js/auto';
import { hatchFill, sketchStroke, union } from 'pathwright';
import { styleCanvas, vectorCanvas } from 'pathwright/canvas';
import { transformSvg } from 'pathwright/svg';
import { loadFont } from 'pathwright/text';

const FONT = new URL('../../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url);

export default function sketchedChart(): string {
  const fonts = [loadFont(readFileSync(FONT))];
  const recording = vectorCanvas(560, 280, { fonts });
  const context = styleCanvas(recording.context, {
    stroke: (path, pen) => sketchStroke(pen)(path),
    fill: (path) => union(hatchFill({ width: 1.5, spacing: 6 })(path), sketchStroke({ width: 2 })(path)),
  });
  const line = { label: 'Sun', data: [2, 3, 5, 6, 8, 7], borderColor: '#d9480f', backgroundColor: '#d9480f' };
  const bars = { label: 'Rain', data: [7, 5, 6, 4, 3, 4], borderColor: '#1864ab', backgroundColor: '#74c0fc' };
  new Chart(context, {
    data: {
      labels: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'],
      datasets: [
        { type: 'line', tension: 0.3, ...line },
        { type: 'bar', ...bars },
      ],
    },
  });
  Object.assign(recording.context, { globalCompositeOperation: 'destination-over', fillStyle: '#fff' });
  recording.context.fillRect(0, 0, 560, 280);
  return transformSvg(recording.toSvg().svg, { fonts, precision: 1 }).svg;
}
