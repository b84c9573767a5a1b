import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CLI, cli, shell, startCommand } from '../../../../test/support/processes.js';

const ERROR = '{"level":50,"name":"app","msg":"café €5"}';
const INFO = '{"level":30,"msg":"hello","id":1}';
const LOG = `${ERROR}\nplain\n${INFO}\n`;
const OUTPUT = 'ERROR: app: café €5\nplain\nINFO: hello\n    id: 1\n';
const hasScript = spawnSync('script', ['-qec', 'true', '/dev/null']).status === 0;

describe.concurrent('flags', () => {
  test('--help and --version', async () => {
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    expect((await cli(['--help'])).stdout).toMatch(/^Usage: pino-cant/);
    expect((await cli(['-v'])).stdout).toBe(`${version}\n`);
  });

  test('the help fits 80 columns', async () => {
    const { stdout } = await cli(['--help']);
    expect(stdout.split('\n').filter((row) => row.length > 80)).toEqual([]);
  });

  test('no flag in the help crashes when it is turned off', async () => {
    const names = (await cli(['--help'])).stdout.match(/(?<=^ {2}.{3} --)[\w-]+(?= [A-Z[l])/gm);
    expect(names).toContain('levelKey');
    for (const name of names) expect([0, 64], name).toContain((await cli([`--no-${name}`], LOG)).code);
  });

  test.each([
    [['--colour'], "Unknown option '--colour'"],
    [['-cZ'], "Unknown option '-Z'"],
    [['--no-levelKey'], "The 'levelKey' option needs a value, and cannot be turned off"],
    [['-i'], "The 'ignore' option needs a value"],
    [['--others', 'x'], "The 'others' option must be 'pretty', 'json' or 'hide', not 'x'"],
    [['-L', 'loud'], "The 'minimumLevel' option must be a number or a level name, not 'loud'"],
    [['--encoding', 'x'], "The 'encoding' option must name an encoding, such as shift_jis, not 'x'"],
  ])('%j is a usage error', async (args, message) => {
    expect(await cli(args, LOG)).toMatchObject({
      stdout: '',
      stderr: `pino-cant: ${message}. Try 'pino-cant --help'.\n`,
      code: 64,
    });
  });

  test.each([
    [['-S', 'app.log'], 'INFO: hello {"id":1}\n'],
    [['-Hf', 'app.log'], 'INFO: hello\r\n'],
    [['--single-line=false', '-t', 'app.log', '-iid'], 'INFO: hello\n'],
    [['-x', 'other:1', '-U', 'false', '-H', '--', 'app.log'], 'INFO: hello\n'],
    [['-L', '35', 'app.log'], ''],
  ])('%j', async (args, stdout) => {
    expect(await cli(args, '', { files: { 'app.log': INFO } })).toMatchObject({ stdout, code: 0 });
  });

  test.each([
    ['.pino-prettyrc', '{ /* comment */ "hideObject": true, "crlf": true }', []],
    ['pino-pretty.config.cjs', 'module.exports = { hideObject: true }', []],
    ['pino-pretty.config.js', 'export default { hideObject: true }', []],
    ['mine.json', '{ "hideObject": true }', ['--config', 'mine.json']],
  ])('%s is read, and flags win', async (name, text, args) => {
    expect((await cli([...args, '--no-crlf'], INFO, { files: { [name]: text } })).stdout).toBe(
      'INFO: hello\n',
    );
  });

  test('a misspelt option in a config file gets a warning', async () => {
    const files = { '.pino-prettyrc': '{ "singelLine": true, "hideObject": true, "encoding": "utf-8" }' };
    expect(await cli([], INFO, { files })).toMatchObject({
      stdout: 'INFO: hello\n',
      stderr:
        "pino-cant's config file: warning: the unknown option 'singelLine' is ignored. Did you mean 'singleLine'?\n",
      code: 0,
    });
  });

  test('a config file that fails is named', async () => {
    expect(await cli(['-C', 'no.json'])).toMatchObject({
      stderr:
        'pino-cant: Error: Failed to load runtime configuration file: no.json: No such file or directory\n',
      code: 1,
    });
  });
});

describe.concurrent('colour', () => {
  const isColoured = ({ stdout }) => stdout.includes('\x1b[31m');
  test.each([
    [false, [], { CI: 'true', GITHUB_ACTIONS: 'true' }],
    [true, ['-c'], {}],
    [true, [], { FORCE_COLOR: '1' }],
    [false, [], { FORCE_COLOR: '0' }],
    [false, ['--no-colorize'], { FORCE_COLOR: '1' }],
  ])('is %s when piped with %j and %j', async (expected, args, env) => {
    expect(isColoured(await cli(args, ERROR, { env }))).toBe(expected);
  });

  test.runIf(hasScript).each([
    [true, {}],
    [false, { NO_COLOR: '1' }],
  ])('is %s on a terminal with %j', async (expected, env) => {
    const script = `script -qec '"$NODE" "$CLI" app.log' /dev/null`;
    expect(isColoured(await shell(script, { 'app.log': ERROR }, { env: { TERM: 'xterm', ...env } }))).toBe(
      expected,
    );
  });
});

describe.concurrent('input', () => {
  test.runIf(hasScript)('from a terminal is announced', async () => {
    const { stdout } = await shell(`script -qec '"$NODE" "$CLI"' /dev/null < /dev/null`);
    expect(stdout).toContain('pino-cant: Reading stdin.');
  });

  test.each([
    ['a BOM', `\ufeff${LOG}`],
    ['CRLF', LOG.replaceAll('\n', '\r\n')],
    ['no last newline', LOG.trimEnd()],
    ['UTF-16', Buffer.from(`\ufeff${LOG.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['big-endian UTF-16 with no BOM', Buffer.from(LOG, 'utf16le').swap16()],
  ])('%s', async (_name, input) => {
    expect(await cli([], input)).toMatchObject({ stdout: OUTPUT, stderr: '' });
  });

  test('Windows-1252 gets one notice, unless it is named', async () => {
    const input = Buffer.from(LOG.replace('€', '\x80').repeat(2), 'latin1');
    expect(await cli([], input)).toMatchObject({
      stdout: OUTPUT.repeat(2),
      stderr: expect.stringMatching(/^[^\n]*--encoding[^\n]*\n$/),
    });
    expect(await cli(['--encoding', 'windows-1252'], input)).toMatchObject({
      stdout: OUTPUT.repeat(2),
      stderr: '',
    });
  });

  test.each(['web-1 | ', '[pod/web] ', '2026-12-21T10:00:00Z stdout F ', '{"a"} '])(
    'the prefix %j is kept',
    async (prefix) => {
      expect((await cli(['-H'], `${prefix}${ERROR}\n${prefix}${INFO}\n`)).stdout).toBe(
        `${prefix}ERROR: app: café €5\n${prefix}INFO: hello\n`,
      );
    },
  );

  test('whatever is not a record passes through', async () => {
    const input = [
      '',
      ' \t',
      '[1]',
      'null',
      '12345678901234567890',
      '"text"',
      '{"level":50',
      'got {"id":1}',
      '\x1b[1mbold',
      '',
    ].join('\n');
    expect((await cli([], input)).stdout).toBe(input);
  });

  test('an unreadable file is reported, and the others are still read', async () => {
    expect(await cli(['a.log', '.', 'no.log', '-'], ERROR, { files: { 'a.log': 'first' } })).toMatchObject({
      stdout: 'first\nERROR: app: café €5\n',
      stderr:
        "pino-cant: Unable to read '.': Is a directory\npino-cant: Unable to open 'no.log': No such file or directory\n",
      code: 2,
    });
  });

  test('a line over 32 MiB passes through, with one notice', async () => {
    const long = `{"level":50,"msg":"${'é'.repeat(17 * 1024 * 1024)}"}\n`;
    const files = {
      'in.log': `${long}${ERROR}\n${long}`,
      'expected.log': `${long}ERROR: app: café €5\n${long}`,
    };
    expect(await shell('pino-cant in.log | cmp - expected.log', files)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^[^\n]*32 MiB[^\n]*\n$/),
    });
  });
});

describe.concurrent('in a pipe', () => {
  const files = { 'big.log': LOG.repeat(20_000) };

  test('a live line shows at once, and only a second Ctrl-C ends it', async () => {
    const { child, printed, done } = startCommand(process.execPath, [CLI]);
    child.stdin.write(`${ERROR}\n`);
    await printed('café');
    child.kill('SIGINT');
    for (const word of ['still', 'here']) {
      // Two signals in one turn of the event loop count as one, and quick reads can share a turn.
      await sleep(250);
      child.stdin.write(`${word}\n`);
      await printed(word);
    }
    child.kill('SIGINT');
    expect((await done).signal).toBe('SIGINT');
  });

  test('--fold prints its count at SIGTERM', async () => {
    const { child, done } = startCommand(process.execPath, [CLI, '--fold']);
    // More than a pipe holds, so that the first records have been read when the write ends.
    await new Promise((resolve) => child.stdin.write(`${ERROR}\n`.repeat(20_000), resolve));
    child.kill('SIGTERM');
    expect(await done).toMatchObject({
      stdout: expect.stringMatching(/repeated [\d,]+ more times\n$/),
      signal: 'SIGTERM',
    });
  });

  test('it ends quietly under head', async () => {
    expect(await shell('pino-cant big.log | head -1', files)).toMatchObject({
      stdout: 'ERROR: app: café €5\n',
      stderr: '',
      code: 0,
    });
  });

  test('a slow reader loses nothing', async () => {
    expect((await shell('pino-cant big.log | (sleep 1; grep -c hello)', files)).stdout).toBe('20000\n');
  });

  test.runIf(process.platform === 'linux')('a full disk is reported once', async () => {
    expect(await shell('pino-cant big.log > /dev/full', files)).toMatchObject({
      stderr: 'pino-cant: Unable to write the output: No space left on device\n',
      code: 28,
    });
  });
});
