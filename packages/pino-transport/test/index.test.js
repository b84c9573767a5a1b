import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run, startCommand } from '../../../test/support/processes.js';
import { folderOutside, ROOT } from '../../../test/support/scratch.js';

const program = (
  logger,
  pino = 'pino',
) => `import pino from '${pino}'; import cant from '@cant/pino-transport'; import { readFileSync } from 'node:fs';
const target = '@cant/pino-transport', options = { ignore: 'time,pid,hostname' }, logger = ${logger};
logger.info('hello');
try { readFileSync('foo'); } catch (err) { logger.error({ err }, "open 'foo'"); }`;
const ERROR_LINE = "app.js: Unable to open 'foo': No such file or directory at app.js line 4\n";
const OUTPUT = `INFO: hello\nERROR: ${ERROR_LINE}    code=ENOENT\n`;

const files = {
  'pass.js': "import { PassThrough } from 'node:stream'; export default () => new PassThrough();",
  'waits.js': `import build from 'pino-abstract-transport';
    await new Promise((resolve) => setTimeout(resolve, 300));
    export default () => build((source) => void source.resume(), { expectPinoConfig: true });`,
};

describe.concurrent.each(['pino8', 'pino9', 'pino'])('with %s', (pino) => {
  test.each([
    ['as target', 'pino({ transport: { target, options } })'],
    [
      'in targets',
      "pino({ transport: { targets: [{ target, options }, { target: 'pino/file', options: { destination: 'log' } }] } })",
    ],
    [
      'at the end of a pipeline',
      "pino({ transport: { pipeline: [{ target: './pass.js' }, { target, options }] } })",
    ],
    ['in multistream', "pino({}, pino.multistream([cant(options), pino.destination('log')]))"],
    ['in-process', 'pino(cant(options))'],
  ])('%s', async (_name, logger) => {
    expect(await run(program(logger, pino), { files })).toMatchObject({
      stdout: OUTPUT,
      stderr: '',
      code: 0,
    });
  });

  test.each(['pino({ ...own, transport: { target, options } })', 'pino(own, cant(options))'])(
    "pino's keys and levels reach %s",
    async (logger) => {
      const { stdout } = await run(`import pino from '${pino}'; import cant from '@cant/pino-transport';
      const own = { messageKey: 'text', errorKey: 'boom', customLevels: { notice: 35, alarm: 55 } };
      const target = '@cant/pino-transport', options = { ignore: 'time,pid,hostname', minimumLevel: 'notice' }, logger = ${logger};
      logger.info('hidden'); logger.notice('hello'); logger.alarm({ boom: 'no' }, 'Failed to go');`);
      expect(stdout).toBe('NOTICE: hello\nALARM: app.js: Unable to go: no\n');
    },
  );
});

describe.concurrent('in a worker', () => {
  test('it takes no options at all under targets', async () => {
    const { stdout } = await run(program('pino({ transport: { targets: [{ target }] } })'));
    expect(stdout).toContain(ERROR_LINE);
  });

  test("it leaves pino's settings for a target that loads later", async () => {
    const logger = "pino({ transport: { targets: [{ target, options }, { target: './waits.js' }] } })";
    expect(await run(program(logger), { files })).toMatchObject({ stdout: OUTPUT, code: 0 });
  });

  test("it finds the script's name behind Node's flags", async () => {
    const flags = ['-r', 'node:os', '--title', 'x', '--no-warnings', '--conditions=a'];
    expect((await run(program('pino({ transport: { target, options } })'), { flags })).stdout).toBe(OUTPUT);
  });

  test('it can be a stage of a pipeline', async () => {
    const logger =
      "pino({ transport: { pipeline: [{ target, options: { format: 'json' } }, { target: 'pino/file', options: { destination: 'log' } }] } })";
    const { stdout, read } = await run(program(logger));
    expect(stdout).toBe('');
    expect(
      read('log')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).cant?.line),
    ).toEqual([undefined, ERROR_LINE.trim()]);
  });

  test('it can send errors elsewhere', async () => {
    const logger =
      "pino({ transport: { target, options: { ...options, destination: 'logs/out', mkdir: true, errorDestination: 2 } } })";
    const { stderr, read } = await run(program(logger));
    expect([read('logs/out'), stderr]).toEqual(['INFO: hello\n', ERROR_LINE]);
  });

  test('an invalid option fails at start', async () => {
    const { stderr, code } = await run(program("pino({ transport: { target, options: { others: 'x' } } })"));
    expect([stderr, code]).toEqual([
      expect.stringContaining("The 'others' option must be 'pretty', 'json' or 'hide', not 'x'"),
      1,
    ]);
  });
});

test("it has pino-pretty's exports, from require too", async () => {
  const { stdout } = await run(
    `const [ours, theirs] = [require('@cant/pino-transport'), require('pino-pretty')];
    import('@cant/pino-transport').then((named) => {
      const differs = (key) => [ours, named].some((exports) => typeof exports[key] !== typeof theirs[key]);
      console.log(typeof ours, Object.keys(theirs).filter(differs));
    });`,
    { name: 'app.cjs' },
  );
  expect(stdout).toBe('function []\n');
});

test("it leaves the application's next require able to follow pnpm's links", async () => {
  const source =
    "require('node:fs').realpathSync(__filename); require('@cant/pino-transport')(); require('pino');";
  expect(await run(source, { name: 'app.cjs' })).toMatchObject({ stderr: '', code: 0 });
});

test('it runs from a bundle, with no node_modules', async () => {
  const cwd = folderOutside();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const stdin = { contents: program('pino(cant(options))'), resolveDir: ROOT };
  const [bundle] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;
  writeFileSync(join(cwd, 'app.cjs'), bundle.contents);
  const { stdout } = await startCommand(process.execPath, ['app.cjs'], { cwd }).done;
  expect(stdout).toMatch(
    /^INFO: hello\nERROR: app\.cjs: Unable to open 'foo': No such file or directory at app\.cjs line \d+\n {4}code=ENOENT\n$/,
  );
});

describe.concurrent('cantLoggerOptions', () => {
  const logged = async (source) =>
    (
      await run(
        `import pino from 'pino'; import cant, { cantLoggerOptions } from '@cant/pino-transport'; import * as fs from 'node:fs'; import { execSync } from 'node:child_process'; const logger = pino({ ...cantLoggerOptions() }, cant({ header: false }));\n${source}`,
      )
    ).stdout;

  test('records the call site of an error with no frames', async () => {
    expect(await logged("fs.readFile('foo', (error) => logger.error(error));")).toBe(
      "app.js: Unable to open 'foo': No such file or directory at app.js line 2\n",
    );
  });

  test('keeps what a flattened cause loses, under either key, even when frozen', async () => {
    const source =
      "try { execSync('exit 3'); } catch (cause) { logger.error({ error: Object.freeze(new Error('Failed to deploy', { cause })) }); }";
    expect(await logged(source)).toBe(
      "app.js: Unable to deploy: run 'exit 3': program returned 3 at app.js line 2\n",
    );
  });
});
