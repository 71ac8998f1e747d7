import { readdirSync, readFileSync } from 'node:fs';

/** A comment with the licence of each package that a chunk has code from. */
export function noticesOf({ moduleIds }) {
  const folders = new Set(moduleIds.flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license, author = '' } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^license$/i.test(entry));
    const text = file ? readFileSync(`${folder}/${file}`, 'utf8') : (author.name ?? author);
    return `/* ${name} ${version}, ${license} licence.\n\n${text.trim()} */`;
  });
  return notices.join('\n');
}
