import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fontBytes, noto } from '../support/fonts.js';
import { scratchProject } from '../support/project.js';
import { svg } from '../svg/markup.js';
import { fails, succeeds, textOf } from './command.js';

const label = (text, family = 'Noto Sans') => svg(`<text id="t" y="50" font-family="${family}">${text}</text>`);
const folder = scratchProject({
  'in/a.svg': label('Жук'),
  'in/b.svg': label('beetle'),
  'fonts/latin.woff2': fontBytes(noto()),
  'fonts/more/cyrillic.WOFF': fontBytes(noto('cyrillic-400-normal', 'woff')),
  'fonts/LICENSE': 'No font',
  'share/fonts/cut.woff2': fontBytes(noto()).subarray(0, 500),
  'share/fonts/greek.woff2': fontBytes(noto('greek-400-normal')),
});

test('--font takes files and folders, also on threads', () => {
  succeeds(folder, 'outline in --out out --threads 2 --font fonts/latin.woff2 --font fonts');
  assert.match(textOf(folder, 'out/a.svg'), /<path id="t" d="M[^>]* aria-label="Жук"/);
  assert.match(textOf(folder, 'out/b.svg'), /<path id="t" d="M[^>]* aria-label="beetle"/);
});

test('a font that cannot be used is named', () => {
  fails(folder, 'bounds in --font share', 2, /cut\.woff2 is damaged/);
  fails(folder, 'bounds in --font nope.ttf', 2, /cannot read the font nope\.ttf: no such file/);
});

if (process.platform === 'linux')
  test('--system-fonts passes over a damaged font', () => {
    const options = { input: label('Π'), before: 'process.env.XDG_DATA_HOME = "share"' };
    assert.match(succeeds(folder, 'hit 2 45 --system-fonts', options), /text.*t/);
  });

test.run();
