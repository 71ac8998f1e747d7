import { readSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launchChromium, loadEntries, newPage } from '../support/browser.js';
import { CHARTS, FEATURE_SCENES, LIBRARY_SCENES } from './canvas-scenes.js';

let browser;
let page;

test.before(async () => {
  browser = await launchChromium();
  page = await newPage(browser);
  await loadEntries(page, {
    lib: 'pathwright',
    canvas: 'pathwright/canvas',
    chartJs: 'chart.js/auto',
    rough: 'roughjs',
    signaturePad: 'signature_pad',
    canvg: 'canvg',
  });
  await page.evaluate(() => {
    canvas.recordPath2D(window);
    globalThis.newContext = () =>
      Object.assign(document.createElement('canvas'), { width: 300, height: 200 }).getContext('2d');
    globalThis.pixelsOf = (picture) => {
      const context = newContext();
      context.fillStyle = 'white';
      context.fillRect(0, 0, 300, 200);
      context.drawImage(picture, 0, 0);
      return context.getImageData(0, 0, 300, 200).data;
    };
    globalThis.render = async (svg) => {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await image.decode();
      return image;
    };
    /** The share of the painted pixels of either picture that lie outside the range of their neighbours in the other. */
    globalThis.difference = (...pictures) => {
      const [a, b] = pictures.map(pixelsOf);
      const around = [-301, -300, -299, -1, 0, 1, 299, 300, 301];
      const strays = (own, other, at) => {
        const near = around.map((step) => other[at + 4 * step] ?? other[at]);
        return own[at] < Math.min(...near) - 40 || own[at] > Math.max(...near) + 40;
      };
      let [painted, wrong] = [1, 0];
      for (let at = 0; at < a.length; at += 4) {
        const channels = [at, at + 1, at + 2];
        if (channels.some((i) => a[i] < 250 || b[i] < 250)) painted++;
        if (channels.some((i) => a[i] !== b[i] && (strays(a, b, i) || strays(b, a, i)))) wrong++;
      }
      return { painted, share: wrong / painted };
    };
  });
});

test.after(() => browser.close());

for (const [name, scene] of Object.entries({ ...LIBRARY_SCENES, ...FEATURE_SCENES }))
  test(`the SVG of ${name} has the canvas's pixels, and is a file that we read`, async () => {
    const result = await page.evaluate(`(async () => {
      const recording = canvas.recordCanvas(newContext());
      await (${scene})(recording.context);
      const { svg, warnings } = recording.toSvg();
      return { svg, warnings, ...difference(recording.context.canvas, await render(svg)) };
    })()`);
    assert.equal(result.warnings, []);
    assert.ok(result.painted > 1000, `only ${result.painted} pixels are painted`);
    assert.ok(result.share < 0.01, `${result.share} of the pixels differ`);
    assert.is(readSvg(result.svg).viewBox.width, 300);
  });

test('recording canvg, which patches the prototype for a clip, leaves other canvases alone', async () => {
  const answers = await page.evaluate(`(async () => {
    const recordings = [0, 1].map(() => canvas.recordCanvas(newContext()));
    for (const { context } of recordings) await (${LIBRARY_SCENES.canvg})(context);
    const other = newContext();
    other.rect(0, 0, 9, 9);
    other.beginPath();
    return [other.isPointInPath(5, 5), ...[[70, 100], [200, 50], [140, 20]].map((point) => !!recordings[0].hitTest(...point))];
  })()`);
  assert.equal(answers, [false, true, true, false]);
});

for (const [type, datasets] of Object.entries(CHARTS))
  test(`one line sketches a ${type} chart, and the recording holds the sketch whichever wraps the other`, async () => {
    const results = await page.evaluate(
      async ([type, datasets]) => {
        const style = { stroke: (path, pen) => lib.sketchStroke(pen)(path), fill: lib.hatchFill({ spacing: 4 }) };
        const config = () => ({
          type,
          data: { labels: [1, 2, 3, 4, 5], datasets: structuredClone(datasets) },
          options: { responsive: false, animation: false },
        });
        const plain = new chartJs.default(newContext(), config());
        const inner = canvas.recordCanvas(newContext());
        const sketched = new chartJs.default(canvas.styleCanvas(inner.context, style), config());
        const outer = canvas.recordCanvas(canvas.styleCanvas(newContext(), style));
        outer.context.canvas.getContext = () => outer.context;
        new chartJs.default(outer.context.canvas, config());
        const others = [plain.canvas, await render(inner.toSvg().svg), await render(outer.toSvg().svg)];
        return others.map((other) => difference(sketched.canvas, other).share);
      },
      [type, datasets],
    );
    assert.ok(results[0] > 0.05, `only ${results[0]} of the pixels are changed`);
    assert.ok(results[1] < 0.01 && results[2] < 0.01, `${results} of the pixels differ`);
  });

test('with visible, a point is hit just where the canvas has paint, under every operation', async () => {
  for (const name of Object.keys(FEATURE_SCENES).filter((name) => !/images|text|shadows/.test(name))) {
    const wrong = await page.evaluate(`(() => {
      const recording = canvas.recordCanvas(newContext());
      (${FEATURE_SCENES[name]})(recording.context);
      const wrong = [];
      for (let y = 3; y < 200; y += 7)
        for (let x = 3; x < 298; x += 7) {
          const alphas = recording.context.getImageData(x - 1, y - 1, 3, 3).data.filter((_, i) => i % 4 === 3);
          const isHit = !!recording.hitTest(x + 0.5, y + 0.5, { visible: true });
          if (alphas.every((alpha) => (isHit ? alpha === 0 : alpha > 3))) wrong.push([x, y]);
        }
      return wrong;
    })()`);
    assert.equal(wrong, [], name);
  }
});

test('a vector canvas takes, ignores and refuses what a browser’s context does', async () => {
  const [ours, theirs] = await page.evaluate(() => {
    const numbers = [2, '0.5', 0, -1, NaN, Infinity, null, undefined];
    const colors = ['RED', ' #0f08 ', 'rgba(1,2,3,.25)', 'hsl(120 100% 25%)', 'transparent', 'reed', '', {}, 7];
    const fonts = [
      'bold 12pt "A B", serif',
      'italic 300 2em/3 Arial',
      'small-caps 150% X',
      '12 serif',
      'bold',
      'inherit',
    ];
    const values = {
      ...Object.fromEntries(
        ['lineWidth', 'miterLimit', 'globalAlpha', 'shadowBlur', 'shadowOffsetX'].map((name) => [name, numbers]),
      ),
      fillStyle: colors,
      shadowColor: colors,
      font: fonts,
      lineCap: ['round', 'ROUND', 'flat'],
      textAlign: ['center', 'middle'],
      letterSpacing: ['2px', '2', '10%', '1em'],
      filter: ['blur(2px)', 'smudge(1)', '', 'none'],
      globalCompositeOperation: ['xor', 'screen', 'darker'],
    };
    const calls = [
      (c) => c.fill('odd'),
      (c) => c.fill(null),
      (c) => c.fill(undefined),
      (c) => c.stroke(undefined),
      (c) => c.clip({}),
      (c) => c.fillRect(1, 2, 3),
      (c) => c.fillRect(1, 2, 3, NaN),
      (c) => c.fillText('a', 1),
      (c) => c.measureText(),
      (c) => c.arc(0, 0, -1, 0, 1),
      (c) => c.setLineDash(3),
      (c) => [[1, 2, 3], [1, -1], [NaN], []].map((dash) => c.setLineDash(dash) ?? c.getLineDash()),
      (c) => c.createLinearGradient(0, 0, 1, NaN),
      (c) => c.createRadialGradient(0, 0, -1, 0, 0, 1),
      (c) => c.createLinearGradient(0, 0, 1, 1).addColorStop(2, 'red'),
      (c) => c.createLinearGradient(0, 0, 1, 1).addColorStop(0, 'reed'),
      (c) => c.createPattern(c.canvas, 'mirror'),
      (c) => c.drawImage(null, 0, 0),
      (c) => c.drawImage(c.canvas, 0, 0, 1),
      (c) => c.createImageData(0, 1),
      (c) => c.createImageData(-2, 3.5).data.length,
      (c) => c.putImageData({}, 0, 0),
      (c) => c.isPointInPath(1),
      (c) => {
        c.scale(2, 1);
        c.rect(10, 10, 20, 20);
        c.rect(15, 15, 5, 5);
        c.lineWidth = 4;
        const path = new Path2D('M0 0H9V9Z');
        const inStroke = [15, 17, 23, 25].map((x) => c.isPointInStroke(x, 28 - 1));
        return [
          c.isPointInPath(35, 17),
          c.isPointInPath(35, 17, 'evenodd'),
          c.isPointInPath(path, 16, 2),
          c.isPointInPath(NaN, 1),
          inStroke,
        ];
      },
      (c) => {
        c.save();
        c.font = '9px X';
        c.restore();
        const before = c.lineWidth;
        c.canvas.width = 20.7;
        return [c.font, before, c.lineWidth, c.canvas.width, c.getTransform().a, c.isPointInPath(35, 17)];
      },
    ];
    return [canvas.vectorCanvas(300, 200).context, newContext()].map((c) => [
      Object.entries(values).map(([name, list]) => [
        name,
        c[name],
        ...list.map((value) => Object.assign(c, { [name]: value })[name]),
      ]),
      calls.map((call) => {
        try {
          return [String(call), call(c)];
        } catch (error) {
          return [String(call), error.name];
        }
      }),
    ]);
  });
  for (const [i, answer] of ours.flat().entries()) assert.is(JSON.stringify(answer), JSON.stringify(theirs.flat()[i]));
});

test.run();
