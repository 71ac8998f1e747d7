import { type BuildOptions, context } from 'esbuild';

const HOST = '127.0.0.1';

/** Serves a page to this computer only, rebuilding it on each request. PORT chooses the port. */
export async function serve(name: string, bundle: BuildOptions): Promise<void> {
  const { PORT } = process.env;
  const bundler = await context({ ...bundle, write: false });
  try {
    if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 2 ** 16)) throw new Error(`PORT is "${PORT}", not 0 to 65535`);
    const { port } = await bundler.serve({ host: HOST, port: PORT ? Number(PORT) : undefined });
    console.log(`The ${name} is at http://${HOST}:${port}/ (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`Cannot serve the ${name}: ${(error as Error).message}`);
    await bundler.dispose();
    process.exitCode = 1;
  }
}
