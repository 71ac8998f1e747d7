// From the arguments to a list of files.
import { readdirSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { causeOf } from './errors.js';
import { readStream, realPath, SVG_EXTENSION, statsOf } from './files.js';
import type { Input, Streams } from './types.js';

export const INPUTS = 'SVG files, folders or quoted globs; - or none for standard input';

const GLOB = /[*?[{]|[@!+]\(/;
/** As in `icon (1).svg`. A shell takes these as they are, and the glob library for a group. */
const PLAIN_PARENTHESES = /(?<![@!+*?\\])\(([^()]*)\)/g;

/** Searches leave out `outFolder`, so that a second run does not take the first one's results for inputs. */
export async function findInputs(words: string[], stdin: Streams['stdin'], outFolder?: string): Promise<Input[]> {
  const skipped = outFolder && realPath(outFolder);
  const lists: Input[][] = [];
  for (const word of new Set(words)) {
    if (word === '-') {
      const source = await readStream(stdin);
      lists.push([{ file: '<stdin>', name: '', size: source.length, source }]);
      continue;
    }
    const stats = statsOf(word);
    const isGlob = !stats && GLOB.test(word);
    if (isGlob) lists.push(orProblem(await matchGlob(word, skipped), word, 'No SVG file matches this pattern'));
    else if (stats?.isDirectory()) lists.push(orProblem(search(word, skipped), word, 'The folder has no SVG files'));
    else lists.push([{ file: word, name: basename(word), size: stats?.size ?? 0 }]);
  }
  return lists.flat();
}

function orProblem(found: Input[], file: string, problem: string): Input[] {
  return found.length > 0 ? found : [{ file, name: '', size: 0, problem }];
}

/** A glob library would pass over broken links and unreadable folders in silence. */
function search(root: string, skipped: string | undefined): Input[] {
  const found: Input[] = [];
  const visit = (folder: string, ancestors: string[]): void => {
    for (const entry of readdirSync(join(root, folder)).sort()) {
      if (entry.startsWith('.') || entry === 'node_modules') continue;
      const name = join(folder, entry);
      const file = join(root, name);
      const stats = statsOf(file);
      if (stats?.isDirectory()) {
        const real = realPath(file);
        if (real !== skipped && !ancestors.includes(real)) enter(name, [...ancestors, real]);
      } else if (SVG_EXTENSION.test(entry) && (stats?.isFile() ?? true))
        found.push({ file, name, size: stats?.size ?? 0 });
    }
  };
  const enter = (name: string, ancestors: string[]): void => {
    try {
      visit(name, ancestors);
    } catch (error) {
      found.push({ file: join(root, name), name, size: 0, problem: `Cannot read the folder: ${causeOf(error)}` });
    }
  };
  enter('', [realPath(root)]);
  return found;
}

/** Names are relative to the folders that the pattern starts with, whatever characters those hold. */
async function matchGlob(word: string, skipped: string | undefined): Promise<Input[]> {
  const { glob } = await import('tinyglobby');
  const parts = word.replaceAll(sep, '/').split('/');
  let root = '';
  while (parts.length > 1 && statsOf(`${root}${parts[0]}/`)?.isDirectory()) root += `${parts.shift()}/`;
  const pattern = parts
    .join('/')
    .replace(PLAIN_PARENTHESES, '\\($1\\)')
    .replace(/\.svg$/, '.[sS][vV][gG]');
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  const names = await glob(pattern, { cwd: root || '.', ignore, expandDirectories: false });
  const inside = skipped?.startsWith(realPath(root || '.') + sep) ? skipped + sep : undefined;
  return names
    .filter((name) => SVG_EXTENSION.test(name))
    .sort()
    .map((name) => ({ file: join(root, name), name, size: statsOf(join(root, name))?.size ?? 0 }))
    .filter(({ file }) => !inside || !realPath(file).startsWith(inside));
}
