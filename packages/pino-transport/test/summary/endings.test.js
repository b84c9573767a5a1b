import { describe, expect, test } from 'vitest';
import { cli, shell } from '../../../../test/support/processes.js';
import { failure, log, NOON } from '../../../../test/support/records.js';

const endingsIn = (summary) => /^Endings:\n((?: .*\n)*)/m.exec(summary)?.[1].trimEnd().split('\n');
const summary = async (records, ...flags) =>
  endingsIn((await cli(['--summary', ...flags], log(records), { env: { TZ: 'UTC' } })).stdout);
const deploy = (minute) => ({
  level: 30,
  time: NOON + minute * 60_000,
  pid: 1,
  hostname: 'web-1',
  cantEnding: { cause: 'signal', signal: 'SIGTERM', durationMs: 9 },
  msg: 'Ended by SIGTERM in 9 ms',
});

describe.concurrent("the summary's endings", () => {
  test.each(['', "nestedKey: 'data',"])(
    'are those of real processes, the bad ones first (%s)',
    async (option) => {
      const app = `import pino from 'pino'; import { installCantExitHandler } from '@cant/exit-handler';
      installCantExitHandler({ logger: pino({ ${option} name: 'api', base: { hostname: 'web-1', pid: 1 } }) });
      setInterval(() => {}, 1000);
      if (process.argv[2]) throw new Error('No config'); else process.kill(process.pid);`;
      const { stdout } = await shell('{ node app.js; node app.js crash; } > log; pino-cant --summary log', {
        'app.js': app,
      });
      expect(endingsIn(stdout).map((line) => line.replace(/^.*:\d\d {2}| in \d+ ms/g, ''))).toEqual([
        'BAD  web-1 (1)  api: Ended by a crash with exit code 255: Unable to continue: No config at app.js line 4',
        'OK   web-1 (1)  api: Ended by SIGTERM',
      ]);
    },
  );

  test('keep a crash that has only its fatal record apart from the next ending', async () => {
    const crash = {
      ...failure('No config'),
      level: 60,
      time: NOON,
      pid: 1,
      hostname: 'web-1',
      cantReportedBy: '1@1',
    };
    expect(await summary([crash, deploy(1)])).toEqual([
      '  12:00:00  BAD  web-1 (1)  api: Crashed: Unable to continue: No config at /app/src/db.js line 12',
      '  12:01:00  OK   web-1 (1)  Ended by SIGTERM in 9 ms',
    ]);
  });

  test('are the latest, where there are many', async () => {
    const lines = await summary(Array.from({ length: 8 }, (_, minute) => deploy(minute)));
    expect([lines.length, lines[0].trim().slice(0, 5), lines[5]]).toEqual([
      6,
      '12:03',
      '  and 3 earlier good endings',
    ]);
  });

  test('start at --new-since', async () => {
    expect(await summary([deploy(0), deploy(9)], '--new-since', '2026-12-21 12:05')).toHaveLength(1);
  });
});
