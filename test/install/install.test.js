import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { JEST_SUITE } from '../support/jest-suite.js';
import { folderOutside, ROOT, writeFiles } from '../support/scratch.js';
import { compileConsumer, TYPE_SETUPS } from '../support/types.js';
import { execute, succeed } from './commands.js';
import { checkPublishTarget, publish, startRegistry } from './registry.js';

const { packageManager, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const PACKAGES = ['core', 'pino-transport', 'exit-handler'];
const NAMES = PACKAGES.map((name) => `@cant/${name}`);
const PEERS = ['pino@10', '@types/node@20'];
// Only this test needs these, so they are not among the devDependencies. Verdaccio 6.8 is the last for Node 20.
const TOOLS = ['verdaccio@6.8.0', 'yarn@1.22.22', 'yarn4@npm:@yarnpkg/cli-dist@4.18.1'];

const base = folderOutside();
const clone = join(base, 'clone');
const tools = join(base, 'tools');
const tarball = (name) => join(clone, `tarballs/cant-${name}-${version}.tgz`);
const TARBALLS = PACKAGES.map(tarball);

const PNPM = ['npx', '--yes', packageManager];
const YARN_1 = [process.execPath, join(tools, 'node_modules/yarn/bin/yarn.js'), '--non-interactive'];
const YARN_4 = [process.execPath, join(tools, 'node_modules/yarn4/bin/yarn.js')];

let registry;
/** The registry that npm is set up to use on this machine. Yarn would otherwise use one of its own. */
let usualRegistry;
/** What `npm pack` listed for the transport, before anything was installed or built in the clone. */
let packedInFreshClone;

/** Makes the working tree a repository of its own, so that what is not yet committed is tested too. */
async function makeClone() {
  const listed = await succeed(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.split('\0'))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Test']])
    await succeed(clone, [...git, ...args]);
}

async function pack() {
  await makeClone();
  const listing = await succeed(join(clone, 'packages/pino-transport'), [
    'npm',
    'pack',
    '--dry-run',
    '--json',
  ]);
  packedInFreshClone = Object.values(JSON.parse(listing))[0].files.map(({ path }) => path);
  for (const name of PACKAGES)
    rmSync(join(clone, 'packages', name, 'dist'), { recursive: true, force: true });
  await succeed(clone, [...PNPM, 'tarballs']);
}

async function startTools() {
  writeFiles(tools, { 'package.json': '{"private":true}' });
  // Both Yarns have a command named `yarn`.
  await succeed(tools, ['npm', 'install', '--ignore-scripts', '--no-bin-links', ...TOOLS]);
  usualRegistry = (await succeed(tools, ['npm', 'config', 'get', 'registry'])).trim();
  registry = await startRegistry(tools);
}

beforeAll(async () => {
  await Promise.all([pack(), startTools()]);
  for (const file of TARBALLS) await publish(file, registry.url, tools);
});

afterAll(async () => {
  await registry?.stop();
  rmSync(base, { recursive: true, force: true });
});

/**
 * Makes a project in which every package manager looks for the @cant scope only on loopback. Unless `isPublished`, it
 * finds nothing there, as on a registry that does not have the packages.
 */
function project(name, { isPublished = false, resolutions, files } = {}) {
  const folder = join(base, name.replace(/\W+/g, '-'));
  const url = isPublished ? registry.url : `${registry.url}empty/`;
  const yarn4 = {
    npmRegistryServer: usualRegistry,
    npmScopes: { cant: { npmRegistryServer: url } },
    unsafeHttpWhitelist: ['127.0.0.1', new URL(usualRegistry).hostname],
    // Yarn and pnpm hold back a version that has only just been published.
    npmPreapprovedPackages: ['@cant/*'],
    globalFolder: join(base, 'yarn-4', name),
    enableImmutableInstalls: false,
  };
  return writeFiles(folder, {
    'package.json': JSON.stringify({ private: true, resolutions }),
    '.npmrc': `@cant:registry=${url}\n`,
    'pnpm-workspace.yaml': "minimumReleaseAgeExclude: ['@cant/*']\n",
    // Yarn 1 caches by version, and so would reuse the tarball of an earlier run.
    '.yarnrc': `registry "${usualRegistry}"\ncache-folder "${folder}-cache"\ndisable-self-update-check true\n`,
    '.yarnrc.yml': JSON.stringify(yarn4),
    ...files,
  });
}

const JOB = `const logger = pino(process.argv[2] ? {} : { transport: { target: '@cant/pino-transport', options: { header: false } } });
installCantExitHandler({ logger });
orCant(() => readFileSync('foo'), "open 'foo'");`;
const PROGRAMS = {
  'app.mjs': `import pino from 'pino'; import { readFileSync } from 'node:fs'; import { orCant } from '@cant/core'; import { installCantExitHandler } from '@cant/exit-handler';\n${JOB}`,
  'app.cjs': `const pino = require('pino'), { readFileSync } = require('node:fs'), { orCant } = require('@cant/core'), { installCantExitHandler } = require('@cant/exit-handler');\n${JOB}`,
};
const ENDED = /^.* WARN .*: Ended by a crash with exit code 2 in \d+ ms\n/m;

const fromGit = (text) =>
  text.replaceAll('@cant/exit-handler/register', 'cant-js/register').replaceAll('@cant/', 'cant-js/');
// docs/installing.md tells Yarn's users to write these two resolutions, and says why.
const CORE_TARBALL = { '@cant/core': `file:${tarball('core')}` };
const FOR_NODE_20 = { 'strip-json-comments': '~5.0.3' };
const NAMED_TARBALLS = PACKAGES.map((name) => `@cant/${name}@file:${tarball(name)}`);
const PLUG_N_PLAY = { node: [...YARN_4, 'node'], pinoCant: [...YARN_4, 'pino-cant'], installs: '.pnp.cjs' };

// The types and Jest depend on the layout of node_modules, so they are checked once for each layout.
const WAYS = {
  'git with npm': {
    add: ['npm', 'install', `git+${pathToFileURL(clone)}`],
    rename: fromGit,
    checksTools: true,
  },
  'a registry with npm': { add: ['npm', 'install', ...NAMES], isPublished: true, checksTools: true },
  'a registry with pnpm': { add: [...PNPM, 'add', ...NAMES], isPublished: true, checksTools: true },
  'a registry with Yarn 1': {
    add: [...YARN_1, 'add', ...NAMES],
    isPublished: true,
    resolutions: FOR_NODE_20,
  },
  'a registry with Yarn 4': { add: [...YARN_4, 'add', ...NAMES], isPublished: true, ...PLUG_N_PLAY },
  'tarballs with npm': { add: ['npm', 'install', ...TARBALLS] },
  'tarballs with pnpm': { add: [...PNPM, 'add', ...TARBALLS] },
  'tarballs with Yarn 1': {
    add: [...YARN_1, 'add', ...NAMED_TARBALLS],
    resolutions: { ...CORE_TARBALL, ...FOR_NODE_20 },
  },
  'tarballs with Yarn 4': {
    add: [...YARN_4, 'add', ...NAMED_TARBALLS],
    resolutions: CORE_TARBALL,
    ...PLUG_N_PLAY,
  },
};

describe.concurrent.each(Object.entries(WAYS))('from %s', (name, way) => {
  const { add, rename = String, node = [process.execPath], installs = 'node_modules' } = way;
  const { pinoCant = ['npx', '--no', '--', 'pino-cant'] } = way;
  let cwd;
  const runNode = (...args) => execute(cwd, [...node, ...args.map(rename)]);

  beforeAll(async () => {
    const files = Object.fromEntries(
      Object.entries(PROGRAMS).map(([file, source]) => [file, rename(source)]),
    );
    cwd = project(name, { ...way, files });
    await succeed(cwd, [...add, ...PEERS]);
    expect(readdirSync(cwd)).toContain(installs);
  });

  test.each(Object.keys(PROGRAMS))('runs the main job from %s, and the command on its log', async (file) => {
    const line = `${file}: Unable to open 'foo': No such file or directory at ${file} line 4\n`;
    const { stdout, stderr, status } = await runNode(file);
    expect([stdout.replace(ENDED, 'ended\n'), stderr, status]).toEqual([`${line}ended\n`, line, 2]);

    const input = `${(await runNode(file, 'json')).stdout}{"level":30,"msg":"hello"}`;
    const formatted = await succeed(cwd, [...pinoCant, '--no-header', '--program', file], { input });
    expect(formatted.replace(ENDED, 'ended\n')).toBe(`${line}ended\nINFO: hello\n`);
  });

  test.each(['--import', '--require'])('registers with %s', async (flag) => {
    const ending = await runNode(
      flag,
      '@cant/exit-handler/register',
      '-e',
      "child_process.execSync('exit 3')",
    );
    expect(ending).toMatchObject({ status: 3 });
  });

  if (!way.checksTools) return;

  test('loads in Jest', async () => {
    writeFiles(cwd, { 'app.test.js': rename(JEST_SUITE) });
    expect(await runNode(join(ROOT, 'node_modules/jest/bin/jest.js'))).toMatchObject({ status: 0 });
  });

  test.each(TYPE_SETUPS)('has types under %s', (_setup, file, flags) => {
    expect(compileConsumer(cwd, file, flags, rename)).toEqual({ stdout: '', status: 0 });
  });
});

test.concurrent('npx runs the command from a registry, with nothing installed', async () => {
  const cwd = project('npx', { isPublished: true });
  // npx would otherwise reuse what an earlier run installed under this name.
  const npx = ['npx', '--yes', `--cache=${join(cwd, 'cache')}`, '@cant/pino-transport'];
  expect(await succeed(cwd, npx, { input: '{"level":50,"msg":"Failed to save"}\n' })).toBe(
    'ERROR: Unable to save\n',
  );
});

describe.concurrent('core alone installs nothing else', () => {
  const USE = ['node', '-p', "require('@cant/core').dieExitCode({ errno: 'ENOENT' })"];

  test('from its tarball', async () => {
    const cwd = project('alone');
    await succeed(cwd, ['npm', 'install', tarball('core')]);
    const installed = await succeed(cwd, ['npm', 'ls', '--all', '--parseable']);
    expect(installed.trim().split('\n').slice(1)).toEqual([expect.stringMatching(/@cant.core$/)]);
    expect(await succeed(cwd, USE)).toBe('2\n');
  });

  test('as a workspace dependency', async () => {
    const files = {
      'pnpm-workspace.yaml': 'packages: [app, core]',
      'app/package.json': '{"name":"app","dependencies":{"@cant/core":"workspace:*"}}',
    };
    const root = project('workspace', { files });
    cpSync(join(clone, 'packages/core'), join(root, 'core'), { recursive: true });
    await succeed(root, [...PNPM, 'install', '--no-frozen-lockfile']);
    expect(readdirSync(join(root, 'app/node_modules'))).toEqual(['@cant']);
    expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toContain('resolution');
    expect(await succeed(join(root, 'app'), USE)).toBe('2\n');
  });
});

test('packing in a fresh clone builds the code', () => {
  expect(packedInFreshClone).toEqual(
    expect.arrayContaining(['dist/cant-pino-transport.js', 'dist/types/index.d.ts', 'LICENSE']),
  );
});

describe.concurrent.each(PACKAGES)("%s's tarball", (name) => {
  test('has a README and no other page', async () => {
    const files = await succeed(base, ['tar', '-tzf', tarball(name)]);
    expect(files.match(/^.*\.md$/gm)).toEqual(['package/README.md']);
  });

  test('passes publint and arethetypeswrong', async () => {
    const bin = (tool) => join(ROOT, 'node_modules/.bin', tool);
    expect(await succeed(base, [bin('publint'), 'run', tarball(name), '--strict'])).not.toMatch(
      /Errors|Warnings/,
    );
    // That profile leaves out TypeScript's `node10`, which predates `exports`.
    expect(await succeed(base, [bin('attw'), tarball(name), '--profile', 'node16'])).toContain('@cant/');
  });
});

test.each([
  ['a registry that is not on loopback', 'https://registry.invalid/', {}],
  ['a name that only opens like loopback', 'http://127.0.0.1:1@registry.invalid/', {}],
  ['a package that names its own registry', 'http://127.0.0.1:1/', { publishConfig: { registry: 'other' } }],
])('the guard on publishing refuses %s', (_name, url, manifest) => {
  expect(() => checkPublishTarget(url, manifest)).toThrow('Refusing to publish');
});

test('the lockfile names no registry, so that it works with any mirror', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/^(?!\s*deprecated:).*https?:\/\//m);
});
