import { once } from 'node:events';
import { Writable } from 'node:stream';
import cant from '@cant/pino-transport';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shell } from '../../../../test/support/processes.js';

const record = (msg) => `${JSON.stringify({ level: 50, name: 'app', msg })}\n`;

test('chunks may end anywhere, and each record is one write', () => {
  const bytes = Buffer.from(`${record('naïve 🎉')}plain\n\n${record('last').trim()}`);
  return fc.assert(
    fc.asyncProperty(fc.array(fc.nat(bytes.length)), async (cuts) => {
      const writes = [];
      const stream = cant({ header: false, destination: { write: (text) => writes.push(text) } });
      const edges = [0, ...cuts.sort((a, b) => a - b)];
      for (const [index, edge] of edges.entries()) stream.write(bytes.subarray(edge, edges[index + 1]));
      await once(stream.end(), 'close');
      expect(writes).toEqual(['app: naïve 🎉\n', 'plain\n', '\n', 'app: last\n']);
    }),
  );
});

test('a slow stream causes back-pressure, gets everything, and is ended', async () => {
  let received = 0;
  const destination = new Writable({
    highWaterMark: 64,
    write: (_chunk, _encoding, done) => setImmediate(done, null, received++),
  });
  const stream = cant({ destination });
  let most = 0;
  for (let count = 0; count < 2000; count++) {
    if (!stream.write(record('m'))) await once(stream, 'drain');
    most = Math.max(most, destination.writableLength);
  }
  await once(stream.end(), 'close');
  expect([received, most < 128, destination.closed]).toEqual([2000, true, true]);
});

test('a destination that cannot be opened fails at start', () => {
  expect(() => cant({ destination: '/no/folder/log' })).toThrow(/ENOENT/);
});

describe.concurrent.each([
  ['in a worker', "pino({ transport: { target: '@cant/pino-transport', options } })"],
  ['in-process', 'pino(cant(options))'],
])('%s', (_name, logger) => {
  const app = (options, ending = '') => ({
    'app.js': `import pino from 'pino'; import cant from '@cant/pino-transport'; process.stdout;
      const options = ${options}, logger = ${logger};
      for (let count = 0; count < 20000; count++) logger.info('line %d', count);
      ${ending}`,
  });

  test.each(['', 'process.exit(0)'])('a reader that stalls for a while loses nothing: %s', async (ending) => {
    expect(await shell('node app.js | (sleep 2; grep -c line)', app('{}', ending))).toMatchObject({
      stdout: '20000\n',
      stderr: '',
      code: 0,
    });
  });

  test('a reader that closes the pipe is not a failure', async () => {
    expect(await shell('node app.js | head -1 | grep -c line', app('{}'))).toMatchObject({
      stdout: '1\n',
      stderr: '',
      code: 0,
    });
  });

  test.runIf(process.platform === 'linux')('a full disk is reported once', async () => {
    expect(await shell('node app.js', app("{ destination: '/dev/full' }"))).toMatchObject({
      stderr: 'app.js: Unable to write the log: No space left on device\n',
      code: 0,
    });
  });
});
