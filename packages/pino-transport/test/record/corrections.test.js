import { prettyFactory } from '@cant/pino-transport';
import pino from 'pino';
import { describe, expect, test } from 'vitest';
import { cli } from '../../../../test/support/processes.js';
import { NOON } from '../../../../test/support/records.js';

const UTC = { env: { TZ: 'UTC' } };

test("a level that was logged as a field does not overrule pino's", async () => {
  let log = '';
  const logger = pino({ base: null, timestamp: false }, { write: (line) => (log += line) });
  logger.error({ level: 3 }, 'Tank is empty');
  logger.info({ level: 87 }, 'Tank is full');
  expect((await cli([], log)).stdout).toBe(
    'ERROR: Tank is empty\n    loggedLevel=3\nINFO: Tank is full\n    loggedLevel: 87\n',
  );
  expect((await cli(['--summary'], log)).stdout).toMatch(
    /Tank is empty\n1 error of 1 problem in 2 records\n$/,
  );
});

describe.concurrent.each([
  [`${NOON / 1000}.25`],
  [`"${NOON / 1000}.25"`],
  [`"${NOON + 250}"`],
  [`${NOON + 250}000`],
  [`"${NOON + 250}000"`],
  [`${NOON + 250}000000`],
  [`"${NOON + 250}000000"`],
])('the time %s', (time) => {
  // Enough for a shape to be learnt.
  const log = `${`{"level":30,"time":${time},"msg":"a"}\n`.repeat(20)}{"level":50,"time":${time},"msg":"b","id":12345678901234567890}\n`;

  test('is right on every record', async () => {
    expect((await cli([], log, UTC)).stdout.match(/^\[12:00:00\.250\] /gm)).toHaveLength(21);
  });

  test('and in the summary', async () => {
    const { stdout } = await cli(
      ['--summary', '--since', '2026-12-21 12:00', '--until', '2026-12-21 12:01'],
      log,
      UTC,
    );
    expect(stdout).toContain('in 21 records, Dec 21 12:00:00\n');
  });
});

test('with no translation, a time stays as it was written', () => {
  const format = prettyFactory({ translateTime: false, colorize: false });
  expect(format('{"level":30,"time":1766318400,"msg":"a"}')).toBe('[1766318400] INFO: a\n');
});
