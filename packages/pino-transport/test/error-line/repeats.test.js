import { describe, expect, test } from 'vitest';
import { CLI, cli, run, startCommand } from '../../../../test/support/processes.js';
import { failure, log, NOON } from '../../../../test/support/records.js';
import { folderWith } from '../../../../test/support/scratch.js';

const LINE = 'api: boom at /app/src/db.js line 12\n';
const repeats = (length) =>
  Array.from({ length }, (_, index) => ({ ...failure('boom'), time: NOON + index * 1000 }));
const folded = async (records, ...flags) =>
  (await cli(['--fold', '--no-header', ...flags], log(records), { env: { TZ: 'UTC' } })).stdout;

describe.concurrent('--fold', () => {
  test('gives the count before the next different line, and at the end', async () => {
    expect(await folded([...repeats(4), 'text', ...repeats(2)])).toBe(
      `${LINE}    … repeated 3 more times, 12:00:01 to 12:00:03\ntext\n${LINE}    … repeated 1 more time, 12:00:01\n`,
    );
  });

  test('a hidden record does not stop the counting of repeats', async () => {
    const records = [failure('boom'), { level: 30 }, { ...failure('boom'), reqId: 7 }];
    expect(await folded(records, '--others', 'hide')).toBe(`${LINE}    … repeated 1 more time\n`);
  });

  test.each([{ level: 60 }, { hostname: 'web-2' }, failure('bang')])('%j is not a repeat', async (change) => {
    expect(await folded([failure('boom'), { ...failure('boom'), ...change }])).not.toContain('repeated');
  });

  test('never applies to JSON', async () => {
    expect((await folded(repeats(3), '--format', 'json')).match(/"cant"/g)).toHaveLength(3);
  });

  test('does not hold the count back on a live pipe', async () => {
    const { child, printed, done } = startCommand(process.execPath, [CLI, '--fold'], { cwd: folderWith() });
    child.stdin.write(log(repeats(3)));
    await printed('repeated 2 more times');
    child.stdin.end(log(repeats(1)));
    expect((await done).stdout.match(/boom|repeated \d/g)).toEqual(['boom', 'repeated 2', 'repeated 1']);
  });
});

describe.concurrent.each([
  ['in a worker', "{ transport: { target: '@cant/pino-transport', options: { fold: true } } }"],
  ['in-process', 'cantTransport({ fold: true })'],
])('fold: true %s', (_name, options) => {
  test.each(['', 'process.exit()'])('gives the count at the end: %s', async (ending) => {
    const { stdout } = await run(`
      import pino from 'pino';
      import cantTransport from '@cant/pino-transport';
      const logger = pino(${options});
      for (let count = 0; count < 100; count++) logger.error('boom');
      ${ending}`);
    expect(stdout.match(/boom|repeated \d+/g)).toEqual(['boom', 'repeated 99']);
  });
});

describe.concurrent.each([
  ['in a worker', "{ transport: { target: '@cant/pino-transport', options: { fold: true } } }"],
  [
    'among several targets',
    `{ transport: { targets: [{ target: '@cant/pino-transport', options: { fold: true } },
      { target: 'pino/file', options: { destination: 'app.log' } }] } }`,
  ],
  [
    'in a pipeline',
    "{ transport: { pipeline: [{ target: '@cant/pino-transport', options: { fold: true } }, { target: 'pino/file' }] } }",
  ],
  ['in-process', 'cantTransport({ fold: true })'],
  ['in-process, hiding the other records', "cantTransport({ fold: true, others: 'hide' })"],
])('fold: true %s, with the exit handler', (_name, options) => {
  test.each(["process.kill(process.pid, 'SIGTERM')", 'handler.shutdown()', "throw new Error('crash')"])(
    'gives the count after %s',
    async (ending) => {
      const { stdout } = await run(`
        import pino from 'pino';
        import cantTransport from '@cant/pino-transport';
        import { installCantExitHandler } from '@cant/exit-handler';
        const logger = pino(${options});
        const handler = installCantExitHandler({ logger });
        setInterval(() => {}, 1000);
        for (let count = 0; count < 100; count++) logger.error('boom');
        ${ending};`);
      const counts = stdout.match(/(?<=repeated )\d+/g) ?? [];
      expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(99);
    },
  );
});
