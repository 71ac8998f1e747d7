import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readSvg, type SvgWarning, type TransformOptions, transformSvg } from 'pathwright/svg';
import { writeRegions } from '../../svg/scene/write-regions.js';
import type { Request } from './request.js';

/** The JavaScript module that stands for an SVG file. */
export function generateModule(
  source: Uint8Array,
  { file, form }: Request,
  options: TransformOptions,
): { code: string; warnings: readonly SvgWarning[] } {
  if (form === 'markup') {
    const { svg, warnings } = transformSvg(source, options);
    return { code: `export default ${literal(svg)};\n`, warnings };
  }
  // Geometry is that of the markup, so the two agree. The first pass's warnings hold the source's own lines.
  const { fonts, ...changes } = options;
  const transformed = Object.keys(changes).length > 0 ? transformSvg(source, options) : undefined;
  const document = readSvg(transformed?.svg ?? source, { fonts });
  const [name, call] =
    form === 'regions'
      ? ['SvgRegions', `fromData(${literal(writeRegions(document))})`]
      : ['SvgScene', `fromJSON(${literal(document)})`];
  return {
    code: `import { ${name} } from ${literal(sceneEntryFor(file))};\nexport default /* @__PURE__ */ ${name}.${call};\n`,
    warnings: (transformed ?? document).warnings,
  };
}

/** By name where the file can see this package. One in a folder beside the project needs the built file's path. */
function sceneEntryFor(file: string): string {
  const folder = dirname(file);
  if (folder === file) return fileURLToPath(new URL('scene.js', import.meta.url));
  return existsSync(join(folder, 'node_modules/pathwright')) ? 'pathwright/scene' : sceneEntryFor(folder);
}

/** JSON that is also safe inside a script element. */
function literal(value: unknown): string {
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[<\u2028\u2029]/g, toEscape);
}
