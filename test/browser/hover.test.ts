// The example page, served as `npm run hover` serves it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launchChromium, newPage } from '../support/browser.js';

test('an icon lights up under its ink, and not in its hole', async () => {
  const env = { ...process.env, TSX_TSCONFIG_PATH: 'examples/tsconfig.json', PORT: '0' };
  const server = spawn(process.execPath, ['--import', 'tsx', 'examples/hover/serve.ts'], { env });
  const browser = await launchChromium();
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
    assert.match(String(line), 'http');
    const page = await newPage(browser);
    await page.goto(String(line).match(/http\S+/)[0]);
    /** What is lit with the pointer at shares of an element's box. */
    const litAt = async (selector, across, down) => {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      await page.mouse.move(x + across * width, y + down * height);
      return page.evaluate(() => Array.from(document.querySelectorAll('.lit'), ({ id, localName }) => id || localName));
    };
    assert.equal([await litAt('#house', 0.5, 0.35), await litAt('#house', 0.19, 0.6)], [[], ['house']]);
    assert.equal([await litAt('svg', 0.5, 0.35), await litAt('svg', 0.5, 0.6)], [[], ['svg']]);
    assert.is(await page.textContent('#part'), 'pin');
    await page.screenshot({ path: 'out/screenshots/hover.png' });
  } finally {
    server.kill();
    await browser.close();
  }
});

test.run();
