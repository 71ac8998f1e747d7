import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { optionsOf, parseRequest } from '../../../src/adapters/unplugin/request.js';
import { throws } from '../../support/assert.js';

const read = (query, defaults = {}) => optionsOf(parseRequest(`icon.svg?${query}&markup`), defaults);

test('a query asks for an output, with its settings', () => {
  assert.equal(read('threshold=.2&glyph&background=fe0&resize=24'), {
    glyph: { threshold: 0.2, background: '#fe0' },
    resize: 24,
  });
  assert.equal(read('silhouette=2mm&resize=32x24'), {
    silhouette: { offset: '2mm' },
    resize: { width: 32, height: 24 },
  });
  assert.equal(read('simplify=.05'), { simplify: 0.05 });
  throws(() => read('threshold=.2'), RangeError, /^threshold in the query needs glyph/);
});

test('its output takes the place of the plugin’s, and its settings add to them', () => {
  assert.equal(read('separate', { glyph: true, precision: 1 }), { separate: true, precision: 1 });
  assert.equal(read('threshold=1', { glyph: { background: 'red' } }), { glyph: { background: 'red', threshold: 1 } });
});

test.run();
