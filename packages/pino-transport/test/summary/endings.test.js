import { describe, expect, test } from 'vitest';
import { cli, shell } from '../../../../test/support/processes.js';
import { failure, log, NOON } from '../../../../test/support/records.js';
import { SECOND_INCIDENT, summarize } from './in-process.js';

const UTC = { env: { TZ: 'UTC' } };
const endingsIn = (summary) => /^Endings:\n((?: .*\n)*)/m.exec(summary)?.[1].trimEnd().split('\n');
const endingRows = async (records, ...flags) =>
  endingsIn((await cli(['--summary', ...flags], log(records), UTC)).stdout);
const alive = (pid, second) => ({
  level: 30,
  time: NOON + second * 1000,
  pid,
  hostname: 'web-1',
  name: 'api',
});
const busy = (pid, from, to) => Array.from({ length: to - from + 1 }, (_, index) => alive(pid, from + index));
const ended = (pid, second) => ({
  ...alive(pid, second),
  cantEnding: { cause: 'signal', signal: 'SIGTERM', durationMs: second },
  msg: `Ended by SIGTERM in ${second} ms`,
});

describe.concurrent("the exit handler's records", () => {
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
      expect(endingsIn(stdout).map((line) => line.replace(/ \(.*| in \d+ ms/g, ''))).toEqual([
        '       BAD    api: Ended by a crash with exit code 255: No config at app.js line 4',
        '       OK     api: Ended by SIGTERM',
      ]);
    },
  );

  test('keep a crash that has only its fatal record apart from the next ending', async () => {
    const crash = { ...alive(1, 0), ...failure('No config'), level: 60, cantReportedBy: '1@1' };
    expect(await endingRows([crash, ended(1, 60)])).toEqual([
      expect.stringMatching(
        /^ +BAD +api: Crashed: No config at \S+ line 12 \(12:00:00; pid 1; problem \w{7}\)$/,
      ),
      '       OK     api: Ended by SIGTERM in 60 ms (12:01:00)',
    ]);
  });

  test('are counted when they repeat', async () => {
    expect(await endingRows([1, 2, 3].map((pid) => ended(pid, pid)))).toEqual([
      '   3×  OK     api: Ended by SIGTERM (12:00:01 to 12:00:03)',
    ]);
  });

  test('are the latest, where many differ', async () => {
    const rows = await endingRows([...'abcdefgh'].map((name, index) => ({ ...ended(index, index), name })));
    expect([rows.length, rows[0], rows[5]]).toEqual([
      6,
      expect.stringContaining(' d: '),
      '  and 3 earlier endings',
    ]);
  });

  test('start at --new-since', async () => {
    expect(await endingRows([ended(1, 0), ended(2, 540)], '--new-since', '2026-12-21 12:05')).toEqual([
      expect.stringMatching(/^ +OK.*12:09:00/),
    ]);
  });
});

describe.concurrent('a crash report in plain text', () => {
  const summaryOf = async (source, { flags = '', filter = 'cat', name = 'app.js' } = {}) => {
    const script = `ulimit -c 0; { cat first; node ${flags} ${name} 2>&1; } | ${filter} > log; pino-cant --summary log`;
    return (await shell(script, { [name]: source, first: log([alive(7, 0)]) }, UTC)).stdout;
  };

  test.each([
    ["throw new TypeError('No config')", /Crashed: TypeError: No config at app.js line 1 \(after 12:00:00\)/],
    ["import 'no-such-package'", /Crashed: .*no-such-package/],
    ['let a = ;', /Crashed: SyntaxError: Unexpected token.* at \S*app.js line 1/],
    [
      "(await import('node:fs')).readFileSync('/no/file')",
      /Crashed: Unable to open '\/no\/file': No such file/,
    ],
    ["throw 'out of luck'", /Crashed: out of luck \(after/],
    [
      "Promise.reject(Object.assign(new Error('Big'), { rows: Array(99).fill({ a: 'x'.repeat(80) }) }))",
      /Crashed: Big at/,
    ],
  ])('is a bad ending: %s', async (source, row) => {
    expect(endingsIn(await summaryOf(source))).toEqual([expect.stringMatching(row)]);
  });

  test.each(['web-1  | ', '2026-12-21T12:00:01.5Z stderr F '])('also after the prefix %j', async (prefix) => {
    const summary = await summaryOf("throw new Error('No config')", { filter: `sed 's/^/${prefix}/'` });
    expect(summary).toMatch(/BAD +Crashed: No config at app.js line 1/);
  });

  test('of a heap that ran out has its pid', async () => {
    const source =
      'console.log("pid=" + process.pid); for (const all = []; ; ) all.push(new Array(1e5).fill(1));';
    const { stdout } = await shell(
      'ulimit -c 0; node --max-old-space-size=16 app.js > log 2>&1; head -1 log; pino-cant --summary log',
      { 'app.js': source },
    );
    expect(stdout).toMatch(/^pid=(\d+)\n.*BAD +FATAL ERROR: .*heap out of memory \(pid \1\)/s);
  });

  test("is not an application's own banner or stack", () => {
    const lines = [
      'Error: logged',
      '    at /a.js:1:1',
      '',
      'Running on Node.js v22.1.0',
      alive(1, 0),
      'FATAL ERROR: no config',
    ];
    expect([summarize(lines).endings, summarize(['Node.js v22.1.0']).endings]).toEqual([[], []]);
  });
});

describe('a process that logs no ending', () => {
  test.each([
    ['is listed when a successor starts', [ended(1, 0), ...busy(2, 1, 20), ...busy(3, 23, 30)], ['2']],
    [
      'each time that it is killed and restarted',
      [ended(1, 0), ...[2, 3, 4, 5].flatMap((pid) => busy(pid, pid * 30, pid * 30 + 20))],
      ['2', '3', '4'],
    ],
    [
      'is not for a job that runs every five minutes',
      [ended(1, 0), ...[2, 3, 4, 5].flatMap((pid) => busy(pid, pid * 300, pid * 300 + 20))],
      [],
    ],
    ['nor for a quiet cluster primary', [ended(1, 0), alive(2, 1), ...busy(3, 2, 50)], []],
    [
      'nor where one capture ends and the next begins',
      [
        ended(1, 0),
        ...busy(2, 1, 50),
        ...busy(3, 55, 99).map((record) => ({ ...record, hostname: 'web-2' })),
      ],
      [],
    ],
    ['also in a rolling deploy', [ended(1, 0), ...busy(2, 1, 100), ...busy(3, 90, 200)], ['2']],
    ['also when its pid had ended before', [ended(1, 0), ...busy(1, 5, 50), ...busy(2, 60, 99)], ['1']],
    ['is not while it may be the latest', [ended(1, 0), ...busy(2, 1, 9)], []],
    [
      'nor if its program never logs endings',
      [{ ...ended(1, 0), name: 'other' }, ...busy(2, 1, 20), ...busy(3, 23, 30)],
      [],
    ],
    ['nor when a replica is added', [ended(1, 0), ...busy(2, 1, 100), ...busy(3, 90, 101)], []],
    [
      "nor when an idle replica's sibling restarts",
      [alive(1, 0), alive(2, 1), alive(1, 5), ended(2, 9), alive(3, 10)],
      [],
    ],
    [
      "nor for a child's pid in a record",
      [
        ended(1, 0),
        JSON.stringify(alive(2, 1)).replace('}', ',"pid":99}'),
        alive(2, 2),
        ended(2, 3),
        alive(3, 4),
      ],
      [],
    ],
  ])('%s', (_name, records, pids) => {
    expect(
      summarize(records)
        .endings.filter(({ isBad }) => isBad)
        .map(({ pid }) => pid),
    ).toEqual(pids);
  });
});

test('the second incident lists both dead processes, and counts its crash loops', async () => {
  expect(endingsIn((await cli(['--summary', ...SECOND_INCIDENT], '', UTC)).stdout).slice(0, -2)).toEqual([
    expect.stringMatching(/^ +3× {2}BAD +worker: .*SMTP_URL/),
    expect.stringMatching(/worker: FATAL ERROR: .* out of memory \(after 15:50:42; pid 24404\)/),
    expect.stringMatching(/^ +3× {2}BAD +worker: .*Connection refused/),
    expect.stringContaining('api: No ending was logged (last heard from at 15:51:26; pid 23273)'),
  ]);
});
