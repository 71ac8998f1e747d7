import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { SvgError, type TransformOptions } from 'pathwright/svg';
import type { UnpluginMessage } from 'unplugin';
import { generateModule } from './generate.js';
import { adviceFor, optionsOf, type Request, SVG_FILE } from './request.js';

export interface Host {
  addWatchFile(file: string): void;
  warn(message: UnpluginMessage): void;
  error(message: UnpluginMessage | string): void;
}

/** The code of a module, or the markup of an image. Whatever goes wrong is reported through the bundler. */
export async function loadRequest(host: Host, request: Request, defaults: TransformOptions): Promise<string> {
  const { file, query } = request;
  host.addWatchFile(file);
  try {
    const options = optionsOf(request, defaults);
    const { code, warnings } = generateModule(await readFile(file), request, options);
    for (const warning of warnings) host.warn(located(file, warning.message, warning));
    return code;
  } catch (error) {
    host.error(
      error instanceof SvgError ? located(file, error.reason, error) : `${file}${query}: ${(error as Error).message}`,
    );
    // Only Rollup and Vite throw here. Without a module, esbuild drops the error and stops watching the file.
    return 'export default undefined;\n';
  }
}

/** The message for a request that stands where only a URL can, as in CSS. Undefined if it gives one. */
export function faultAsUrl(request: Request): string | undefined {
  const { file, query, form } = request;
  return form === 'image'
    ? undefined
    : `${file}${query} stands where a URL is needed: write ${adviceFor(request, ['image'])}`;
}

/** The result is never compressed. */
export function imageName({ file }: Request): string {
  return basename(file).replace(SVG_FILE, '.svg');
}

/** The position is in the text too, since webpack shows no other. Bundlers count columns from 0. */
function located(file: string, reason: string, { line, column }: { line: number; column: number }): UnpluginMessage {
  return { message: `${reason} (line ${line}, column ${column})`, loc: { file, line, column: column - 1 } };
}
