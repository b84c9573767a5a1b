// Bundles each package into a few files, which load faster than many, and emits its types.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

// Output suffix → source. Core knows our stack frames by the `cant-PACKAGE` file names, wherever they are.
const ENTRIES = {
  core: { '': 'index', '-internal': 'internal' },
  'pino-transport': { '': 'index', '-cli': 'cli/main' },
  'exit-handler': { '': 'index', '-register': 'register' },
};

const require = createRequire(import.meta.url);
const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');

for (const [name, entries] of Object.entries(ENTRIES)) {
  const folder = fileURLToPath(new URL(`../packages/${name}`, import.meta.url));
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  buildSync({
    absWorkingDir: folder,
    entryPoints: Object.entries(entries).map(([suffix, source]) => ({
      in: `src/${source}.ts`,
      out: `cant-${name}${suffix}`,
    })),
    chunkNames: `cant-${name}-[hash]`,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
  });
  execFileSync(process.execPath, [tsc, '-p', folder], { stdio: 'inherit' });
}
