// Bundles each entry point into one ES module and one CommonJS file, since one file loads faster than many,
// and emits the types.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';

// Output suffix → source. Core knows our stack frames by the `cant-PACKAGE` file names, wherever they are.
const ENTRIES = {
  core: { '': 'index', '-internal': 'internal' },
  'pino-transport': { '': 'index', '-cli': 'cli/main' },
  'exit-handler': { '': 'index', '-register': 'register' },
};

// Each package carries the manual, since an installed one has no repository beside it for its README to link to.
const MANUAL = ['README.md', 'CONTRIBUTING.md', 'LICENSE', 'docs'];

const root = dirname(import.meta.dirname);
const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

for (const [name, entries] of Object.entries(ENTRIES)) {
  const folder = join(root, 'packages', name);
  const dist = join(folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  const { metafile } = bundle(name, entries, { format: 'esm', metafile: true });
  // Nothing requires the command. As in pino-pretty, `require` of the transport gives the function itself.
  const { '-cli': _command, ...libraries } = entries;
  const footer = { js: name === 'pino-transport' ? 'module.exports = cantTransport;' : '' };
  bundle(name, libraries, { format: 'cjs', outExtension: { '.js': '.cjs' }, footer });
  if (name === 'core') pickFromInternal(dist, metafile.outputs['dist/cant-core.js'].exports);

  if (spawnSync(process.execPath, [tsc, '-p', folder], { stdio: 'inherit' }).status !== 0) process.exit(1);
  cpSync(join(dist, 'types'), join(dist, 'types-cjs'), { recursive: true });
  writeFileSync(join(dist, 'types-cjs/package.json'), '{ "type": "commonjs" }\n');
  for (const page of MANUAL) cpSync(join(root, page), join(dist, 'manual', page), { recursive: true });
  if (name === 'pino-transport')
    cpSync(join(folder, 'callable.d.cts'), join(dist, 'types-cjs/callable.d.ts'));
}

function bundle(name, entries, options) {
  return buildSync({
    absWorkingDir: join(root, 'packages', name),
    entryPoints: Object.entries(entries).map(([suffix, source]) => ({
      in: `src/${source}.ts`,
      out: `cant-${name}${suffix}`,
    })),
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    ...options,
  });
}

/** The internal bundle has all of core, so the public entry only picks from it. */
function pickFromInternal(dist, names) {
  const list = names.join(', ');
  writeFileSync(join(dist, 'cant-core.js'), `export { ${list} } from './cant-core-internal.js';\n`);
  writeFileSync(
    join(dist, 'cant-core.cjs'),
    `const { ${list} } = require('./cant-core-internal.cjs');\nmodule.exports = { ${list} };\n`,
  );
}
