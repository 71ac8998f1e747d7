import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readSvg, type SvgWarning, type TransformOptions, transformSvg } from 'pathwright/svg';
import type { SvgDocument } from '../../svg/document.js';
import { writeRegions } from '../../svg/scene/write-regions.js';
import type { Request } from './request.js';

/** The JavaScript module that stands for an SVG file. For an image it is the processed file, which is the bundler's to place. */
export function generateModule(
  source: Uint8Array,
  { file, form }: Request,
  options: TransformOptions,
): { code: string; warnings: readonly SvgWarning[] } {
  if (form === 'markup' || form === 'image') {
    const { svg, warnings } = transformSvg(source, options);
    return { code: form === 'image' ? svg : `export default ${literal(svg)};\n`, warnings };
  }
  // Geometry is that of the markup, so the two agree.
  const { fonts, ...changes } = options;
  const transformed = Object.keys(changes).length > 0 ? transformSvg(source, options) : undefined;
  const document = readSvg(transformed?.svg ?? source, { fonts });
  const [name, call] =
    form === 'regions'
      ? ['SvgRegions', `fromData(${literal(writeRegions(document))})`]
      : ['SvgScene', `fromJSON(${literal(document)})`];
  return {
    code: `import { ${name} } from ${literal(sceneEntryFor(file))};\nexport default /* @__PURE__ */ ${name}.${call};\n`,
    warnings: transformed
      ? allWarnings(transformed.warnings, document, () => readSvg(source, { fonts }))
      : document.warnings,
  };
}

/** A rewrite warns only of what it was asked to convert. The reader's further warnings are given at the source's lines. */
function allWarnings(
  ofRewrite: readonly SvgWarning[],
  result: SvgDocument,
  readSource: () => SvgDocument,
): SvgWarning[] {
  const missed = new Set(result.warnings.map(({ message }) => message));
  const warned = new Set(ofRewrite.map(({ line, column }) => `${line}:${column}`));
  for (const { message } of ofRewrite) missed.delete(message);
  const further = missed.size > 0 ? readSource().warnings : [];
  return [
    ...ofRewrite,
    ...further.filter(({ message, line, column }) => missed.has(message) && !warned.has(`${line}:${column}`)),
  ];
}

/** By name where the file can see this package. One in a folder beside the project needs the built file's path. */
function sceneEntryFor(file: string): string {
  const folder = dirname(file);
  if (folder === file) return fileURLToPath(new URL('scene.js', import.meta.url));
  return existsSync(join(folder, 'node_modules/pathwright')) ? 'pathwright/scene' : sceneEntryFor(folder);
}

/** JSON that is also safe inside a script element. */
export function literal(value: unknown): string {
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[<\u2028\u2029]/g, toEscape);
}
