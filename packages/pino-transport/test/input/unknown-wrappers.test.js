import { describe, expect, test } from 'vitest';
import { cli } from '../../../../test/support/processes.js';
import { failure, log, NOON } from '../../../../test/support/records.js';

const ERROR = JSON.stringify({ ...failure('boom'), time: NOON });
const INFO = JSON.stringify({ level: 30, time: NOON, msg: 'up' });
const LINES = [INFO, ERROR, ERROR];
const WITH_TEXT = ['starting', ...LINES];
const TIME = new Date(NOON).toISOString();

const fly = (message, level = 'info') => ({
  level,
  instance: '3d8d',
  message,
  region: 'ord',
  timestamp: TIME,
});
const search = (hits) => ({ took: 3, hits: { total: { value: hits.length }, hits } });
const hit = (_source) => ({ _index: 'logs', _id: 'a', _source });
const pairs = (lines) => lines.map((line) => [`${NOON}000000`, line]);
const loki = (lines) => ({
  status: 'success',
  data: { resultType: 'streams', result: [{ stream: { app: 'api' }, values: pairs(lines) }], stats: {} },
});
const indented = (value) => JSON.stringify(value, null, 2);

describe.concurrent.each([
  ['Fly', LINES, LINES.map((line) => fly(line))],
  ['Fly, indented', LINES, LINES.map((line) => indented(fly(line)))],
  ['a wrapper that calls every line an error', LINES, LINES.map((line) => fly(line, 'error'))],
  ['a wrapper with a level and no message', LINES, LINES.map((text) => ({ level: 6, text }))],
  ['a wrapper with a severity', LINES, LINES.map((message) => ({ severity: 'INFO', message }))],
  ["Elasticsearch's response", LINES, [search(LINES.map((message) => hit({ message })))]],
  ["Elasticsearch's response, indented", LINES, [indented(search(LINES.map((log) => hit({ log }))))]],
  ["Elasticsearch's parsed records", LINES, LINES.map((line) => hit(JSON.parse(line)))],
  ["Elasticsearch's fields", WITH_TEXT, [search(WITH_TEXT.map((line) => ({ fields: { message: [line] } })))]],
  ["Logstash's two copies", LINES, LINES.map((line) => hit({ message: line, event: { original: line } }))],
  ["Loki's API", WITH_TEXT, [loki(WITH_TEXT)]],
  ["Loki's API, indented", WITH_TEXT, [indented(loki(WITH_TEXT))]],
  ["Loki's pairs", LINES, pairs(LINES)],
  [
    "Loki's API around Docker's lines",
    WITH_TEXT,
    [loki(WITH_TEXT.map((line) => JSON.stringify({ log: `${line}\n`, stream: 'stdout' })))],
  ],
  ['a string three objects down', LINES, LINES.map((text) => ({ event: { body: { text } } }))],
])('%s', (_name, lines, wrapped) => {
  test.each([[[]], [['--summary', '--fail']], [['--others', 'hide']], [['--where', 'name=api']]])(
    'reads as the clean log with %j',
    async (flags) => {
      const [actual, clean] = await Promise.all([cli(flags, log(wrapped)), cli(flags, log(lines))]);
      expect([actual.stdout, actual.stderr, actual.code]).toEqual([clean.stdout, '', clean.code]);
      expect(actual.stdout).toContain('boom');
    },
  );
});

test.concurrent.each([
  ['in a field', { level: 'error', message: 'Bad payload', payload: INFO }],
  ['in a field, with no message', { level: 'error', payload: INFO }],
  ['after its own words', { level: 'error', message: `Bad payload: ${INFO}` }],
  ['beside an error', { level: 'error', message: INFO, error: 'refused' }],
  ['that is only data', { level: 'error', message: '{"level":3,"player":"Ada"}' }],
])('an error that quotes a record %s stays an error', async (_name, record) => {
  expect((await cli([], log([record]))).stdout).toMatch(/^ERROR: /);
});

describe.concurrent("Cloud Run's request entry", () => {
  const entry = (severity, status, more) => ({
    httpRequest: {
      requestMethod: 'GET',
      requestUrl: 'https://shop.example.com/orders?page=2',
      status,
      latency: '0.1s',
    },
    insertId: 'a',
    logName: 'projects/shop/logs/run.googleapis.com%2Frequests',
    resource: { type: 'cloud_run_revision', labels: { service_name: 'shop' } },
    severity,
    timestamp: TIME,
    ...more,
  });
  const output = async (entries, ...flags) =>
    (await cli(flags, indented(entries), { env: { TZ: 'UTC' } })).stdout;

  test('is a request and its status', async () => {
    expect(await output([entry('ERROR', 503)])).toBe(
      '[12:00:00.000] ERROR: shop: Unable to serve GET /orders\n    res=503 latency=0.1s\n',
    );
  });

  test("keeps its request beside Cloud Run's own text", async () => {
    const text = await output([entry('ERROR', 500, { textPayload: 'There was no available instance.' })]);
    expect(text).toMatch(/There was no available instance.*req="GET \/orders" res=500/s);
  });

  test("is counted, and is still selected by Google's names", async () => {
    const entries = [entry('INFO', 200), entry(undefined, 200), entry('ERROR', 500)];
    expect(await output(entries, '--summary')).toMatch(
      /Unable to serve GET \/orders.*1 error .* in 3 records/s,
    );
    expect((await output(entries, '--where', 'httpRequest.status=200')).match(/INFO/g)).toHaveLength(2);
  });
});
