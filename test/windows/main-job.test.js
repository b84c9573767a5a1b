// The main job on Node for Windows, under Wine. It needs `wine`, `micromamba` to fetch that Node, and the npm registry.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { program } from '../../packages/exit-handler/test/program.js';
import { folderOutside, ROOT, writeFiles } from '../support/scratch.js';

const CLI = 'node_modules/@cant/pino-transport/bin/pino-cant.js';

const isInstalled = (command) => spawnSync(command, ['--version'], { stdio: 'ignore' }).status === 0;
const missing = ['wine', 'micromamba'].find((command) => !isInstalled(command));
if (missing) console.warn(`${missing} is not installed, so nothing was run on Node for Windows.`);

describe.skipIf(missing)('on Node for Windows', () => {
  let home;
  let cwd;
  let env;
  beforeAll(() => {
    home = folderOutside();
    env = { ...process.env, WINEPREFIX: join(home, 'wine'), WINEDEBUG: '-all' };
    const flags = '--yes --quiet --no-deps --platform win-64 --override-channels --channel conda-forge';
    execFileSync('micromamba', ['create', ...flags.split(' '), '--prefix', join(home, 'node'), 'nodejs=22']);
    // With npm, since Wine shows pnpm's links as plain folders, from which no dependency is found.
    cwd = writeFiles(join(home, 'app'), { 'package.json': '{"type":"module"}' });
    const pack = ['--yes', 'pnpm', '--filter', './packages/*', 'pack', '--pack-destination', cwd];
    execFileSync('npx', pack, { cwd: ROOT });
    const tarballs = readdirSync(cwd).filter((name) => name.endsWith('.tgz'));
    execFileSync('npm', ['install', '--silent', 'pino@10', ...tarballs], { cwd });
    execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  });
  afterAll(() => {
    spawnSync('wineserver', ['--wait'], { env });
    rmSync(home, { recursive: true, force: true });
  });

  /** Its stdio goes to files, since it cannot open a Unix pipe. */
  function node(source, args = ['app.js']) {
    writeFiles(cwd, { 'app.js': source, stdin: '', stdout: '', stderr: '' });
    const stdio = ['stdin', 'stdout', 'stderr'].map((name) => openSync(join(cwd, name), 'r+'));
    const { status } = spawnSync('wine', [join(home, 'node/node.exe'), ...args], {
      cwd,
      env,
      stdio,
      timeout: 60_000,
    });
    for (const descriptor of stdio) closeSync(descriptor);
    const read = (name) => readFileSync(join(cwd, name), 'utf8');
    return { stdout: read('stdout'), stderr: read('stderr'), code: status };
  }

  test.each([
    [
      "fs.readFileSync('foo')",
      /^app\.js: Unable to open '.*foo': No such file or directory at app\.js line 2\n$/,
      2,
    ],
    ["execSync('exit 3')", /^app\.js: Unable to run 'exit 3': program returned 3 at app\.js line 2\n$/, 3],
    ['throw { errno: -4058 }', /No such file or directory/, 2],
    ["throw Object.assign(new Error('refused'), { code: 'ECONNREFUSED' })", /refused/, 107],
    ['null.x', /TypeError: .* at app\.js line 2\n\tnull\.x\n/, 255],
  ])('%s', (body, stderr, code) => {
    expect(node(program(body))).toMatchObject({ stderr: expect.stringMatching(stderr), code });
  });

  test('a worker transport gets every record and the crash', () => {
    const logger = "{ logger: pino({ transport: { target: '@cant/pino-transport' } }) }";
    const body = "for (let count = 0; count < 2000; count++) logger.info('record'); fs.readFileSync('foo');";
    const { stdout, code } = node(program(body, logger));
    expect([
      stdout.match(/record/g).length,
      /FATAL \(\d+\): app\.js: Unable to open/.test(stdout),
      code,
    ]).toEqual([2000, true, 2]);
  });

  // Wine has no console here, so the event stands in for the key.
  test.each([
    ['{}', 'hook\ndone\n', /^$/],
    ['{ signals: false }', 'hook\n', /SIGINT came before a hook had finished/],
  ])('Ctrl-C with %s exits 130', (options, stdout, stderr) => {
    const body = `handler.onCleanup(async () => { console.log('hook'); await sleep(20); console.log('done'); });
      setInterval(() => {}, 1000); process.emit('SIGINT', 'SIGINT');`;
    expect(node(program(body, options))).toMatchObject({
      stdout,
      stderr: expect.stringMatching(stderr),
      code: 130,
    });
  });

  test('pino-cant reads a file', () => {
    const record = '{"level":50,"name":"api","msg":"Failed to save"}\r\n';
    expect(node(record, [CLI, '--no-header', 'app.js'])).toMatchObject({
      stdout: 'api: Unable to save\n',
      code: 0,
    });
  });
});
