import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * sax as an ES module, with its licence. It looks for Node's `stream`, which we never use, and each bundler for
 * browsers warns of that or fails. So the package carries a copy that does not look. The copy also lacks the table
 * of HTML 4's entities, since the reader brings that of HTML 5.
 */
export function saxAsModule() {
  const source = readFileSync(require.resolve('sax'), 'utf8');
  const licence = readFileSync(require.resolve('sax/LICENSE.md'), 'utf8');
  const code = source
    .replace("require('stream').Stream", 'undefined')
    .replace('(this.sax = {})', '{}')
    .replace(/(sax\.ENTITIES = )Object\.assign\([^}]*\}\)/, '$1{}');
  if (code.includes('require(')) throw new Error('sax has changed what it requires: see scripts/inline-sax.js');
  const notice = `sax ${require('sax/package.json').version}, without its use of "stream" and its HTML entities.\n\n${licence}`;
  return `/* ${notice} */\nconst exports = {};\n${code};\nexport default exports;\n`;
}
