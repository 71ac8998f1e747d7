// Draws docs/images/<name>.svg from each examples/pictures/<name>.ts, whose default export returns the markup.
import { readdirSync, writeFileSync } from 'node:fs';

for (const file of readdirSync(new URL('pictures/', import.meta.url)).filter((name) => name.endsWith('.ts'))) {
  const { default: draw }: { default: () => string | Promise<string> } = await import(`./pictures/${file}`);
  const image = `docs/images/${file.replace(/\.ts$/, '.svg')}`;
  writeFileSync(new URL(`../${image}`, import.meta.url), await draw());
  console.log(`Wrote ${image}`);
}
