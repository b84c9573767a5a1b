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
  // Enough records for the formatter to learn their shape, and to format the rest without parsing them.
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

describe.concurrent("a time that was logged as a field does not overrule pino's", () => {
  const ISO = new Date(NOON).toISOString();
  test.each([
    ['in milliseconds', { timestamp: () => `,"time":${NOON}` }, 'time'],
    ['as ISO text', { timestamp: () => `,"time":"${ISO}"` }, 'time'],
    ['under timestamp', { timestamp: () => `,"timestamp":"${ISO}"` }, 'timestamp'],
    [
      'after two members for the level',
      { timestamp: () => `,"time":${NOON}`, formatters: { level: (label, level) => ({ label, level }) } },
      'time',
    ],
    ['beside timestamp, as winston has it', { timestamp: () => `,"timestamp":"${ISO}"` }, 'time'],
  ])('%s', async (_name, options, key) => {
    let log = '';
    const logger = pino({ base: null, ...options }, { write: (line) => (log += line) });
    for (const value of [532, '532 ms', { total: 532 }, null]) logger.error({ [key]: value }, 'Too slow');
    logger.info({ [key]: 17 }, 'Fast');
    const since = ['--since', '2026-12-21 11:59'];
    const { stdout } = await cli(since, log, UTC);
    expect(stdout.match(/^\[12:00:00\.000\] /gm)).toHaveLength(5);
    expect(stdout.match(/loggedTime(?:=|: )\S+/g).slice(0, 2)).toEqual(['loggedTime=532', 'loggedTime="532']);
    expect((await cli(['--summary', ...since], log, UTC)).stdout).toMatch(/^4 errors .* in 5 records/m);
  });

  test('a nested time is not taken for the time of the record', () => {
    const line = `{"level":50,"job":{"time":5},"time":${NOON},"msg":"m"}`;
    expect(prettyFactory({ colorize: false })(line)).not.toContain('loggedTime');
  });
});

test("a severity that was logged as a field does not overrule Google's", async () => {
  const { stdout } = await cli([], '{"severity":"ERROR","severity":"low","message":"Tank is empty"}\n');
  expect(stdout).toBe('ERROR: Tank is empty\n    loggedLevel=low\n');
});

test.each(['""', '" "', 'null'])('a time of %s is not midnight', async (time) => {
  const log = `{"level":50,"time":${time},"msg":"a"}\n{"level":30,"time":${time},"msg":"b"}\n`;
  expect((await cli([], log)).stdout).toBe('ERROR: a\nINFO: b\n');
});

describe.concurrent('a level with colour codes', () => {
  const log = [
    { level: '\x1b[31merror\x1b[39m', message: '\x1b[31mFailed to save\x1b[39m' },
    { level: '\x1b[1m\x1b[32mINFO\x1b[39m\x1b[22m', msg: 'up' },
  ]
    .map((record) => `${JSON.stringify(record)}\n`)
    .join('');

  test('is shown by its name', async () => {
    expect((await cli([], log)).stdout).toBe('ERROR: Unable to save\nINFO: up\n');
  });

  test('is counted and selected', async () => {
    const { stdout, code } = await cli(['--summary', '--fail', '--where', 'level=error'], log);
    expect([stdout, code]).toEqual([expect.stringMatching(/^1 error .* in 1 record/m), 255]);
  });
});
