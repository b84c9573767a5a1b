import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { JEST_SUITE } from '../support/jest-suite.js';
import { folderOutside, ROOT, writeFiles } from '../support/scratch.js';
import { compileConsumer, TYPE_SETUPS } from '../support/types.js';

const { packageManager, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const PNPM = ['npx', '--yes', packageManager];
const PEERS = ['pino@10', '@types/node@20'];

const ENDED = /^.* WARN .*: Ended by a crash with exit code 2 in \d+ ms\n/m;
const base = folderOutside();
const clone = join(base, 'clone');
const tarball = (name) => join(clone, `tarballs/cant-${name}-${version}.tgz`);
const TARBALLS = ['core', 'pino-transport', 'exit-handler'].map(tarball);

// The package manager that runs these tests passes on settings and paths of this checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(?:NODE_PATH$|p?npm_(?!config_(?:registry|cache|userconfig)))/.test(name),
);
const env = Object.fromEntries(inherited);

function exec(cwd, ...[command, ...args]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited ${status}\n${stdout}${stderr}`);
  return stdout;
}

function project(name, files = {}) {
  return writeFiles(join(base, name), { 'package.json': '{"private":true}', ...files });
}

beforeAll(() => {
  // The working tree as a repository of its own, so that what is not committed yet is tested too.
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  for (const file of listed.split('\0'))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  exec(clone, 'git', 'init');
  exec(clone, 'git', 'add', '.');
  exec(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  exec(clone, ...PNPM, 'tarballs');
});
afterAll(() => rmSync(base, { recursive: true, force: true }));

const JOB = `const logger = pino(process.argv[2] ? {} : { transport: { target: '@cant/pino-transport', options: { header: false } } });
installCantExitHandler({ logger });
orCant(() => readFileSync('foo'), "open 'foo'");`;
const PROGRAMS = {
  'app.mjs': `import pino from 'pino'; import { readFileSync } from 'node:fs'; import { orCant } from '@cant/core'; import { installCantExitHandler } from '@cant/exit-handler';\n${JOB}`,
  'app.cjs': `const pino = require('pino'), { readFileSync } = require('node:fs'), { orCant } = require('@cant/core'), { installCantExitHandler } = require('@cant/exit-handler');\n${JOB}`,
};
const fromGit = (text) =>
  text.replaceAll('@cant/exit-handler/register', 'cant-js/register').replaceAll('@cant/', 'cant-js/');

describe.each([
  ['tarballs with npm', ['npm', 'install', ...TARBALLS], String],
  ['tarballs with pnpm', [...PNPM, 'add', ...TARBALLS], String],
  ['git with npm', ['npm', 'install', `git+${pathToFileURL(clone)}`], fromGit],
])('%s', (name, install, rename) => {
  let cwd;
  const node = (...args) => spawnSync(process.execPath, args.map(rename), { cwd, env, encoding: 'utf8' });
  beforeAll(() => {
    cwd = project(
      name,
      Object.fromEntries(Object.entries(PROGRAMS).map(([file, source]) => [file, rename(source)])),
    );
    exec(cwd, ...install, ...PEERS);
  });

  test.each(Object.keys(PROGRAMS))('runs the main job from %s', (file) => {
    const line = `${file}: Unable to open 'foo': No such file or directory at ${file} line 4\n`;
    const { stdout, stderr, status } = node(file);
    expect([stdout.replace(ENDED, 'ended\n'), stderr, status]).toEqual([`${line}ended\n`, line, 2]);
    const input = `${node(file, 'json').stdout}{"level":30,"msg":"hello"}`;
    expect(
      spawnSync('node_modules/.bin/pino-cant', ['--no-header', '--program', file], {
        cwd,
        env,
        input,
        encoding: 'utf8',
      }).stdout.replace(ENDED, 'ended\n'),
    ).toBe(`${line}ended\nINFO: hello\n`);
  });

  test.each(['--import', '--require'])('registers with %s', (flag) => {
    expect(node(flag, '@cant/exit-handler/register', '-e', "child_process.execSync('exit 3')").status).toBe(
      3,
    );
  });

  test('loads in Jest', () => {
    writeFiles(cwd, { 'app.test.js': rename(JEST_SUITE) });
    expect(node(join(ROOT, 'node_modules/jest/bin/jest.js'))).toMatchObject({ status: 0 });
  });

  test.each(TYPE_SETUPS)('has types under %s', (_setup, file, flags) => {
    expect(compileConsumer(cwd, file, flags, rename)).toEqual({ stdout: '', status: 0 });
  });
});

describe('core alone installs nothing else', () => {
  const USE = ['node', '-p', "require('@cant/core').dieExitCode({ errno: 'ENOENT' })"];

  test('from its tarball', () => {
    const cwd = project('alone');
    exec(cwd, 'npm', 'install', tarball('core'));
    expect(exec(cwd, 'npm', 'ls', '--all', '--parseable').trim().split('\n').slice(1)).toEqual([
      expect.stringMatching(/@cant.core$/),
    ]);
    expect(exec(cwd, ...USE)).toBe('2\n');
  });

  test('as a workspace dependency', () => {
    const root = project('workspace', {
      'pnpm-workspace.yaml': 'packages: [app, core]',
      'app/package.json': '{"name":"app","dependencies":{"@cant/core":"workspace:*"}}',
    });
    cpSync(join(clone, 'packages/core'), join(root, 'core'), { recursive: true });
    exec(root, ...PNPM, 'install', '--no-frozen-lockfile');
    expect(readdirSync(join(root, 'app/node_modules'), { recursive: false })).toEqual(['@cant']);
    expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toContain('resolution');
    expect(exec(join(root, 'app'), ...USE)).toBe('2\n');
  });
});

test.each(TARBALLS)('publint and arethetypeswrong pass %s', (file) => {
  const bin = (name) => join(ROOT, 'node_modules/.bin', name);
  expect(exec(base, bin('publint'), 'run', file, '--strict')).not.toMatch(/Errors|Warnings/);
  // That profile leaves out TypeScript's `node10`, which predates `exports`.
  expect(exec(base, bin('attw'), file, '--profile', 'node16')).toContain('@cant/');
});
