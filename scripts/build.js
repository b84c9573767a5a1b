// Bundles each entry point into one file, which loads faster than many, and emits the types.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';

// Output suffix → source. Core knows our stack frames by the `cant-PACKAGE` file names, wherever they are.
const ENTRIES = {
  core: { '': 'index', '-internal': 'internal' },
  'pino-transport': { '': 'index', '-cli': 'cli/main' },
  'exit-handler': { '': 'index', '-register': 'register' },
};

const root = dirname(import.meta.dirname);
const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

for (const [name, entries] of Object.entries(ENTRIES)) {
  const folder = join(root, 'packages', name);
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  const { metafile } = buildSync({
    absWorkingDir: folder,
    entryPoints: Object.entries(entries).map(([suffix, source]) => ({
      in: `src/${source}.ts`,
      out: `cant-${name}${suffix}`,
    })),
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    metafile: true,
  });
  if (name === 'core') {
    // The internal bundle has all of core, so the public entry only picks from it.
    const names = metafile.outputs['dist/cant-core.js'].exports.join(', ');
    writeFileSync(join(folder, 'dist/cant-core.js'), `export { ${names} } from './cant-core-internal.js';\n`);
  }
  if (spawnSync(process.execPath, [tsc, '-p', folder], { stdio: 'inherit' }).status !== 0) process.exit(1);
}
