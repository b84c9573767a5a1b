// Builds the packages that are named on the command line, or all three. Each entry point becomes one ES module and one
// CommonJS file, because one file loads faster than many.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build, transformSync } from 'esbuild';

const PACKAGES = join(dirname(import.meta.dirname), 'packages');
const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
const TARGET = { platform: 'node', target: 'node20.19' };
const AS_COMMONJS = { format: 'cjs', outExtension: { '.js': '.cjs' } };
// Core recognises our own stack frames by the `cant-PACKAGE` at the start of each output file's name.
const SHARED_FILE = './cant-core-shared.js';
const INTERNAL_IMPORT = /^(?:im|ex)port \{([^}]*)\} from '@cant\/core\/internal'/gm;

const BUILDERS = { core: buildCore, 'pino-transport': buildTransport, 'exit-handler': buildExitHandler };

const named = process.argv.slice(2);
// The other packages' types are checked against core's.
const needsCore = !existsSync(join(PACKAGES, 'core/dist/types'));
const core = await splitCore();
for (const [name, buildPackage] of Object.entries(BUILDERS)) {
  if (named.length > 0 && !named.includes(name) && !(name === 'core' && needsCore)) continue;
  const dist = join(PACKAGES, name, 'dist');
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  await buildPackage(dist);
  emitTypes(name, dist);
}

/**
 * Splits core in two, and returns the code of each part:
 * - `shared` has the public API and what the exit handler needs. It has the only `CantError` class.
 * - `internal` has what only the transport needs, and re-exports the rest from `shared`.
 * `sharedExports` is a small module that exports the shared part's functions under their names in the source, since
 * esbuild may rename a chunk's exports.
 */
async function splitCore() {
  const source = join(PACKAGES, 'core/src');
  const publicNames = [...reexportsOf(join(source, 'index.ts')).keys()];
  const files = reexportsOf(join(source, 'internal.ts'));
  // esbuild puts every file that an entry point can reach into the shared chunk, so this entry must avoid the index files.
  const shared = [...new Set([...publicNames, ...namesImportedFromCore('exit-handler')])].map(
    (name) => `export { ${name} } from ${JSON.stringify(files.get(name) ?? join(source, 'internal.ts'))};`,
  );
  const modules = {
    'virtual:shared': shared.join('\n'),
    'virtual:internal': "export * from './src/internal.ts';",
  };
  const { outputFiles } = await bundle(
    'core',
    { sharedExports: 'virtual:shared', internal: 'virtual:internal' },
    {
      write: false,
      splitting: true,
      chunkNames: basename(SHARED_FILE, '.js'),
      plugins: [inMemory('core', modules)],
    },
  );
  const code = (file) => outputFiles.find(({ path }) => basename(path) === basename(file)).text;
  return {
    publicNames,
    shared: code(SHARED_FILE),
    internal: code('internal.js'),
    sharedExports: code('sharedExports.js'),
  };
}

/** Returns each value that an index file re-exports, with the file that defines it. */
function reexportsOf(indexFile) {
  const statements = readFileSync(indexFile, 'utf8').matchAll(/^export (?:\*|\{([^}]*)\}) from '(.*)\.js'/gm);
  return new Map(
    [...statements].flatMap(([, list, path]) => {
      const file = join(dirname(indexFile), `${path}.ts`);
      return list === undefined ? [...reexportsOf(file)] : valueNames(list).map((name) => [name, file]);
    }),
  );
}

/** Returns the values that a package's source imports from `@cant/core/internal`. */
function namesImportedFromCore(name) {
  const source = join(PACKAGES, name, 'src');
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(join(source, file), 'utf8').matchAll(INTERNAL_IMPORT)])
    .flatMap(([, list]) => valueNames(list));
}

/** For `a, type B, c as d`, returns `a` and `c`. */
function valueNames(list) {
  return list
    .split(',')
    .map((item) => item.trim().split(' ')[0])
    .filter((name) => name !== '' && name !== 'type');
}

async function buildCore(dist) {
  const modules = {
    'virtual:public': `export { ${core.publicNames} } from 'virtual:shared';`,
    'virtual:shared': core.sharedExports,
  };
  const options = { write: false, external: [SHARED_FILE], plugins: [inMemory('core', modules)] };
  const { outputFiles } = await bundle('core', { public: 'virtual:public' }, options);
  const files = {
    'cant-core': outputFiles[0].text,
    'cant-core-shared': core.shared,
    'cant-core-internal': core.internal,
  };
  for (const [file, code] of Object.entries(files)) {
    writeFileSync(join(dist, `${file}.js`), code);
    // esbuild splits only ES modules, so the CommonJS files are converted from those.
    const required = code.replaceAll(SHARED_FILE, SHARED_FILE.replace(/js$/, 'cjs'));
    // esbuild exports read-only getters, which `jest.spyOn` cannot replace.
    const footer = file === 'cant-core' ? 'module.exports = { ...module.exports };' : '';
    writeFileSync(
      join(dist, `${file}.cjs`),
      transformSync(required, { ...TARGET, format: 'cjs', footer }).code,
    );
  }
}

async function buildTransport() {
  const library = { 'cant-pino-transport': 'src/index.ts' };
  await bundle('pino-transport', { ...library, 'cant-pino-transport-cli': 'src/cli/main.ts' });
  // As in pino-pretty, `require` returns the transport function itself.
  await bundle('pino-transport', library, {
    ...AS_COMMONJS,
    footer: { js: 'module.exports = cantTransport;' },
  });
}

/** The exit handler imports core's shared file directly, so that it starts by loading only one file of core. */
async function buildExitHandler() {
  const entries = { 'cant-exit-handler': 'src/index.ts', 'cant-exit-handler-register': 'src/register.ts' };
  const modules = {
    '@cant/core/internal': core.sharedExports.replaceAll(SHARED_FILE, '@cant/core/internal/shared'),
  };
  const plugins = [inMemory('exit-handler', modules)];
  await bundle('exit-handler', entries, { plugins });
  await bundle('exit-handler', entries, { ...AS_COMMONJS, plugins });
}

function emitTypes(name, dist) {
  const folder = join(PACKAGES, name);
  if (spawnSync(process.execPath, [TSC, '-p', folder], { stdio: 'inherit' }).status !== 0) process.exit(1);
  cpSync(join(dist, 'types'), join(dist, 'types-cjs'), { recursive: true });
  writeFileSync(join(dist, 'types-cjs/package.json'), '{ "type": "commonjs" }\n');
  if (name === 'pino-transport')
    cpSync(join(folder, 'callable.d.cts'), join(dist, 'types-cjs/callable.d.ts'));
}

/** `entryPoints` maps each output file's name, with no extension, to its source. */
function bundle(name, entryPoints, options) {
  const absWorkingDir = join(PACKAGES, name);
  return build({
    ...TARGET,
    absWorkingDir,
    entryPoints,
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    format: 'esm',
    ...options,
  });
}

/** An esbuild plugin that serves modules from strings, by their import paths. Their own imports start in the package. */
function inMemory(name, modules) {
  const namespace = 'generated';
  return {
    name: 'in-memory',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^(?:virtual:|@cant\/)/ }, ({ path }) =>
        path in modules ? { path, namespace } : undefined,
      );
      onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: modules[path],
        resolveDir: join(PACKAGES, name),
      }));
    },
  };
}
