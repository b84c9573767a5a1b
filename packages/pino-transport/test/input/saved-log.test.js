import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { prettyFactory } from '@cant/pino-transport';
import { describe, expect, test } from 'vitest';
import { cases } from '../../../../test/support/cases.js';
import { CLI, cli, startCommand } from '../../../../test/support/processes.js';
import { folderWith } from '../../../../test/support/scratch.js';
import { decodeLog } from '../../src/input/bytes.ts';

const RECORDS = [
  { level: 30, time: 1_797_844_442_000, msg: 'a "quoted" {brace} ] \\' },
  ...cases('real-errors.jsonl')
    .slice(0, 30)
    .map(({ record }) => ({ time: 1_797_844_442_000, ...record })),
  { level: 50, time: 1_797_844_443_000, msg: 'Failed to save', err: { message: '日本語 '.repeat(9000) } },
];
const LINES = RECORDS.map((record) => JSON.stringify(record));
const join = (lines) => `${lines.join('\n')}\n`;
const CLEAN = join(LINES);
const TIME = '2026-12-21T09:14:02.123456789Z';
const CRI_PREFIX = /^2026\S+ stdout F /gm;

function pieces(whole, size) {
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, index) =>
    whole.slice(index * size, (index + 1) * size),
  );
}
const eachPiece = (split, wrap) =>
  LINES.flatMap((line) => split(line).map((piece, index, all) => wrap(piece, index === all.length - 1)));
const events = LINES.map((message, index) => ({
  logStreamName: 'api',
  timestamp: 1,
  message,
  ingestionTime: 2,
  eventId: `${index}`,
}));
const entries = RECORDS.map((jsonPayload) => ({
  insertId: 'a',
  jsonPayload,
  logName: 'stdout',
  severity: 'INFO',
  timestamp: TIME,
}));
const docker = join(
  eachPiece(
    (line) => pieces(`${line}\n`, 16_384),
    (log) => JSON.stringify({ log, stream: 'stdout', time: TIME }),
  ),
);

const partial = (id, isLast) => ({
  CONTAINER_PARTIAL_ID: `${id}`,
  CONTAINER_PARTIAL_MESSAGE: 'true',
  CONTAINER_PARTIAL_LAST: `${isLast}`,
});

const FORMS = {
  gzip: gzipSync(CLEAN),
  'gzip of several members, padded': Buffer.concat([
    ...pieces(Buffer.from(CLEAN), 5000).map((piece) => gzipSync(piece)),
    Buffer.alloc(99),
  ]),
  'gzip of UTF-16': gzipSync(Buffer.from(`\ufeff${CLEAN}`, 'utf16le')),
  'zeros at the start': Buffer.concat([Buffer.alloc(130_000), Buffer.from(CLEAN)]),
  'zeros in the middle': join(LINES.with(3, '\0'.repeat(5000) + LINES[3])),
  'CR alone': CLEAN.replaceAll('\n', '\r'),
  Docker: docker,
  'gzip of Docker': gzipSync(docker),
  CRI: Buffer.concat(
    eachPiece(
      (line) => pieces(Buffer.from(line), 16_384),
      (piece, isLast) =>
        Buffer.concat([Buffer.from(`${TIME} stdout ${isLast ? 'F' : 'P'} `), piece, Buffer.from('\n')]),
    ),
  ),
  journalctl: join(
    eachPiece(
      (line) => pieces(Buffer.from(line), 49_152),
      (piece, isLast) =>
        JSON.stringify({
          _STREAM_ID: 'a',
          MESSAGE: piece.length > 20_000 ? [...piece] : `${piece}`,
          _LINE_BREAK: isLast ? undefined : 'line-max',
        }),
    ),
  ),
  "journalctl with Docker's pieces": join(
    LINES.flatMap((line, id) =>
      pieces(line, 16_384).map((MESSAGE, index, all) =>
        JSON.stringify({
          CONTAINER_ID: 'c',
          MESSAGE,
          ...(all.length > 1 && partial(id, index === all.length - 1)),
        }),
      ),
    ),
  ),
  ...Object.fromEntries(
    ['_p', 'logtag'].map((key) => [
      `Fluent Bit with ${key}`,
      join(
        eachPiece(
          (line) => pieces(line, 16_384),
          (log, isLast) => JSON.stringify({ stream: 'stdout', [key]: isLast ? 'F' : 'P', log }),
        ),
      ),
    ]),
  ),
  'Fluent Bit with no tag': join(LINES.map((log) => JSON.stringify({ stream: 'stdout', log }))),
  'Docker, with each newline in a piece of its own': join(
    LINES.flatMap((line) => [line, '\n'].map((log) => JSON.stringify({ log, stream: 'stdout', time: TIME }))),
  ),
  FireLens: join(LINES.map((log) => JSON.stringify({ container_id: 'c', source: 'stdout', log }))),
  Loki: join(LINES.map((line) => JSON.stringify({ labels: { app: 'api' }, line, timestamp: TIME }))),
  pm2: join(
    pieces(CLEAN, 9000).map((message) =>
      JSON.stringify({ message, timestamp: TIME, type: 'out', process_id: 0 }),
    ),
  ),
  'an array': JSON.stringify(RECORDS),
  'an indented array, with a BOM and CRLF': `\ufeff${JSON.stringify(RECORDS, null, 2).replaceAll('\n', '\r\n')}`,
  'indented records': join(RECORDS.map((record) => JSON.stringify(record, null, 2))),
  'aws, in two pages': join(
    pieces(events, 20).map((page) =>
      JSON.stringify({ events: page, searchedLogStreams: [{ a: ']' }], nextToken: 'x' }, null, 4),
    ),
  ),
  'aws on one line': JSON.stringify({ events: LINES.map((message) => ({ message })) }),
  "aws's events alone": JSON.stringify(events),
  gcloud: JSON.stringify(entries, null, 2),
};

describe.concurrent.each(Object.entries(FORMS))('%s reads as the clean log', (_name, log) => {
  const clean = cli([], CLEAN).then(({ stdout }) => stdout);
  const outcome = ({ stdout, stderr, code }) => [stdout.replace(CRI_PREFIX, ''), stderr, code];

  test('from a file', async () => {
    expect(outcome(await cli(['log'], '', { files: { log } }))).toEqual([await clean, '', 0]);
  });

  test('from a pipe, in small pieces', async () => {
    const { child, done } = startCommand(process.execPath, [CLI], { cwd: folderWith() });
    for (const piece of pieces(Buffer.from(log), 997))
      await new Promise((resolve) => child.stdin.write(piece, () => setImmediate(resolve)));
    child.stdin.end();
    expect(outcome(await done)).toEqual([await clean, '', 0]);
  });
});

test.concurrent("another stream's line may come between two pieces", async () => {
  const log = join([
    `${TIME} stdout P {"level":50,"msg":"Failed`,
    `${TIME} stderr F warning`,
    `${TIME} stdout F  to save"}`,
  ]);
  expect((await cli([], log)).stdout).toBe(
    `${TIME} stderr F warning\n${TIME} stdout F ERROR: Unable to save\n`,
  );
});

test.concurrent.each([
  ['Docker', (log) => ({ log, stream: 'stdout' })],
  ['pm2', (message) => ({ message, type: 'out', process_id: 0 })],
])('%s: a line that ends in JSON keeps the newline that follows it', async (_name, envelope) => {
  const input = join(['got ', '{"a":1}', '\n', 'next\n'].map((text) => JSON.stringify(envelope(text))));
  expect((await cli([], input)).stdout).toBe('got {"a":1}\nnext\n');
});

test.concurrent("gcloud's entry gives back the severity that it took from the record", async () => {
  const log = JSON.stringify([
    { jsonPayload: { message: 'Failed to save' }, severity: 'ERROR', timestamp: TIME },
    { textPayload: 'plain' },
  ]);
  expect((await cli([], log, { env: { TZ: 'UTC' } })).stdout).toBe(
    '[09:14:02.123] ERROR: Unable to save\nplain\n',
  );
});

test.concurrent.each([
  [
    "Docker's pieces in the journal, with a line between",
    [
      { CONTAINER_ID: 'c', MESSAGE: '{"level":50,"msg":"Failed', ...partial(1, false) },
      { CONTAINER_ID: 'c', MESSAGE: 'warning' },
      { CONTAINER_ID: 'c', MESSAGE: ' to save"}', ...partial(1, true) },
    ],
    'warning\nERROR: Unable to save\n',
  ],
  [
    "gcloud's text with a severity",
    [{ textPayload: 'Failed to save', severity: 'ERROR' }],
    'ERROR: Unable to save\n',
  ],
  [
    "a record in gcloud's text, which has its own level",
    [{ textPayload: '{"level":30,"msg":"hello"}', severity: 'ERROR' }],
    'INFO: hello\n',
  ],
  [
    "a wrapper's plain lines",
    [{ line: '{"level":30,"msg":"hello"}' }, { line: 'plain' }],
    'INFO: hello\nplain\n',
  ],
  [
    'a record with fields named log and stream',
    [{ severity: 'ERROR', message: 'Failed to save', log: 'audit', stream: 'stdout' }],
    'ERROR: Unable to save\n    log=audit stream=stdout\n',
  ],
  [
    'the same under --levelKey',
    [{ rank: 50, msg: 'Failed to save', log: 'audit', stream: 'stdout' }],
    'ERROR: Unable to save\n    log=audit stream=stdout\n',
    ['--levelKey', 'rank'],
  ],
])('%s', async (_name, lines, expected, flags = []) => {
  expect((await cli(flags, join(lines.map((line) => JSON.stringify(line))))).stdout).toBe(expected);
});

test.concurrent('a message that journalctl left out is explained', async () => {
  expect((await cli([], '{"__CURSOR":"s","MESSAGE":null}\n')).stderr).toContain('Run it with --all');
});

describe.concurrent("an application's own print passes through", () => {
  test.each([
    '{\n  "port": 80,\n  "level": "info"\n}\n',
    '{\n  port: 80\n}\n',
    '[\n  {\n    "id": 1\n  }\n]\n',
    '[1, 2]\n[nodemon] starting\n',
    '{\n  "open": [\n',
    '{\n',
  ])('%j', async (print) => {
    const record = '{"level":30,"msg":"hello"}\n';
    expect((await cli([], print + record + print)).stdout).toBe(`${print}INFO: hello\n${print}`);
  });

  test('on a live stream, with no more input', async () => {
    const { child, printed, done } = startCommand(process.execPath, [CLI], { cwd: folderWith() });
    child.stdin.write('{\n  "port": 80,\n');
    expect(await printed('80,\n')).toBe('{\n  "port": 80,\n');
    child.stdin.end();
    await done;
  });
});

describe.concurrent('a damaged file gives what it holds, a line and 65', () => {
  const log = join(Array.from({ length: 20_000 }, (_, index) => `{"level":50,"msg":"job ${index}"}`));
  const packed = gzipSync(log);
  test.each([
    [packed.subarray(0, -8), 20_000, 'the gzip data is cut short'],
    [packed.subarray(0, packed.length / 2), 9000, 'the gzip data is cut short'],
    [Buffer.concat([packed, Buffer.from('more\n')]), 18_900, /gzip data/],
    [`[${log.trim().split('\n').join()},{"lev`, 20_000, 'the JSON is cut short'],
  ])('%#', async (file, least, why) => {
    const { stdout, stderr, code } = await cli(['file'], '', { files: { file } });
    expect(stderr).toMatch(why);
    expect([stdout.match(/ERROR: job/g).length >= least, code]).toEqual([true, 65]);
  });
});

describe.concurrent('what is no log is refused by name, and the next file is read', () => {
  const tar = execFileSync('tar', ['c', 'log'], { cwd: folderWith({ log: CLEAN }) });
  test.each([
    ['a tar archive', tar],
    ['a tar archive', gzipSync(tar)],
    ['a zip archive', 'PK\x03\x04\x14\x00'],
    ['compressed with zstd', Buffer.from('28b52ffd0458', 'hex')],
    ['a binary file', Buffer.from(Array.from({ length: 2000 }, (_, index) => (index * 37 + 5) % 256))],
  ])('%s', async (name, file) => {
    expect(await cli(['file', 'next'], '', { files: { file, next: 'text\n' } })).toMatchObject({
      stdout: 'text\n',
      stderr: expect.stringContaining(`pino-cant: Unable to read 'file': it is ${name}`),
      code: 65,
    });
  });

  test('a tar archive, even if it arrives byte by byte', async () => {
    async function* bytes() {
      for (const byte of tar) yield Buffer.of(byte);
    }
    await expect(decodeLog(bytes()).next()).rejects.toThrow('it is a tar archive');
  });

  test('but not a log that opens with zeros', async () => {
    expect(await cli([], `${'\0'.repeat(5000)}\n{"level":30,"msg":"hello"}`)).toMatchObject({
      stderr: '',
      code: 0,
    });
  });
});

describe("a record in another logger's schema", () => {
  const format = (record, options) =>
    prettyFactory({ program: 'api', colorize: false, ...options })(JSON.stringify(record));
  const stack = 'Error: boom\n    at /app/a.js:3:1';
  const ecs = { '@timestamp': TIME, 'process.pid': 7, 'host.hostname': 'web', 'ecs.version': '8.10.0' };
  const pino = { time: Date.parse(TIME), pid: 7, hostname: 'web' };
  const err = { type: 'Error', message: 'boom', stack };

  test.each([
    [
      { 'log.level': 'info', ...ecs, message: 'up', port: 80 },
      { level: 30, ...pino, msg: 'up', port: 80 },
    ],
    [
      {
        'log.level': 'error',
        ...ecs,
        message: 'Failed to save',
        error: { type: 'Error', message: 'boom', stack_trace: stack },
      },
      { level: 50, ...pino, msg: 'Failed to save', err },
    ],
    [
      { severity: 'INFO', ...pino, message: 'retrying', err },
      { level: 30, ...pino, msg: 'retrying', err },
    ],
    [
      { severity: 'WARNING', level: 40, ...pino, message: 'slow' },
      { level: 40, ...pino, msg: 'slow' },
    ],
    [
      { severity: 'CRITICAL', timestamp: { seconds: 1_797_844_442, nanos: 123e6 }, pid: 7, err },
      { level: 60, ...pino, err },
    ],
  ])("reads as pino's own: %j", (record, same) => {
    expect(format(record)).toBe(format(same));
  });

  test('keeps a key that an option names', () => {
    const record = { severity: 'ERROR', rank: 30, message: 'a', text: 'b' };
    expect(format(record, { levelKey: 'rank', messageKey: 'text' })).toBe(
      'INFO: b\n    severity: "ERROR"\n    message: "a"\n',
    );
  });

  test('is not assumed when a pino record has a severity field', () => {
    expect(format({ level: 30, msg: 'alarm', severity: 'CRITICAL' })).toBe(
      'INFO: alarm\n    severity: "CRITICAL"\n',
    );
  });

  test("keeps its bytes under format: 'json'", () => {
    const record = { severity: 'ERROR', message: 'Failed to save' };
    expect(JSON.parse(format(record, { format: 'json' }))).toEqual({
      ...record,
      cant: expect.objectContaining({ line: 'api: Unable to save' }),
    });
  });
});
