// Recording and export in Chromium, beside plain drawing and svgcanvas.
import { launchChromium, loadEntries, newPage } from '../../test/support/browser.js';
import { printTable } from '../timing.js';

declare const canvas: typeof import('pathwright/canvas');
declare const svgcanvas: { Context: new (size: object) => CanvasRenderingContext2D & { getSerializedSvg(): string } };

/** Runs in the page. */
function measure(): Record<string, string | number>[] {
  const size = { width: 800, height: 600 };
  const place = (i: number): [number, number] => [400 + 390 * Math.sin(i * 1.7), 300 + 290 * Math.cos(i * 0.37)];
  const workloads: Record<string, (context: CanvasRenderingContext2D) => void> = {
    '20,000 dots': (context) => {
      for (let i = 0; i < 20_000; i++) {
        context.fillStyle = ['#36a2eb', '#ff6384', '#4bc0c0'][i % 3];
        context.beginPath();
        context.arc(...place(i), 3, 0, 2 * Math.PI);
        context.fill();
      }
    },
    'A line of 5,000 points': (context) => {
      context.beginPath();
      for (let i = 0; i < 5000; i++) context.lineTo(...place(i));
      context.stroke();
    },
    '3,000 turned bars with labels': (context) => {
      for (let i = 0; i < 3000; i++) {
        context.save();
        context.translate(...place(i));
        context.rotate(i);
        context.fillRect(0, 0, 8, 30);
        context.strokeRect(0, 0, 8, 30);
        context.fillText(String(i), 0, 40);
        context.restore();
      }
    },
  };
  const newContext = (): CanvasRenderingContext2D =>
    Object.assign(document.createElement('canvas'), size).getContext('2d') as CanvasRenderingContext2D;
  return Object.entries(workloads).map(([workload, draw]) => {
    const record = (): ReturnType<typeof canvas.recordCanvas> => {
      const recording = canvas.recordCanvas(newContext());
      draw(recording.context);
      return recording;
    };
    const ours = (): string => record().toSvg().svg;
    const theirs = (): string => {
      const context = new svgcanvas.Context(size);
      draw(context);
      return context.getSerializedSvg();
    };
    const best = (work: () => unknown): number =>
      Math.min(
        ...Array.from({ length: 7 }, () => {
          const start = performance.now();
          work();
          return performance.now() - start;
        }),
      );
    return {
      workload,
      'draw ms': best(() => draw(newContext())),
      'record ms': best(record),
      'record and export ms': best(ours),
      'svgcanvas ms': best(theirs),
      kB: ours().length / 1000,
      'svgcanvas kB': theirs().length / 1000,
    };
  });
}

const browser = await launchChromium();
const page = await newPage(browser);
await loadEntries(page, { canvas: 'pathwright/canvas', svgcanvas: 'svgcanvas' });
printTable('Canvas', await page.evaluate(measure));
await browser.close();
