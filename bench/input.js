import { closeSync, openSync, writeSync } from 'node:fs';
import { cases, incidentLines } from '../test/support/cases.js';

const ERRORS = cases('records.jsonl').map(({ record }) => JSON.stringify(record));
const LINES_A_WRITE = 1000;
const ROUTES = ['orders', 'users', 'cart', 'search'];

/** Writes `count` records, of which one in `errorEvery` is an error. No two errors are alike. */
export function writeInput(path, count, errorEvery) {
  writeLines(path, count, (index) => {
    const record = index % errorEvery === 0 ? distinctError(index, index / errorEvery) : routineRecord(index);
    return JSON.stringify({ ...record, time: 1_766_318_400_000 + index * 7 });
  });
}

/** Writes the incident's records over and over. Its lines of plain text are left out, since jq stops at one. */
export function writeIncident(path, count) {
  const records = incidentLines().filter((line) => line.startsWith('{'));
  writeLines(path, count, (index) => records[index % records.length]);
}

function writeLines(path, count, lineAt) {
  const file = openSync(path, 'w');
  for (let start = 0; start < count; start += LINES_A_WRITE) {
    const length = Math.min(LINES_A_WRITE, count - start);
    writeSync(file, Array.from({ length }, (_, offset) => `${lineAt(start + offset)}\n`).join(''));
  }
  closeSync(file);
}

/** A sample with its own message, file names and line numbers. */
function distinctError(index, turn) {
  const template = ERRORS[turn % ERRORS.length];
  const varied = template
    .replace(/:(\d+):(\d+)(?=\)|\\n|")/g, (_, line, column) => `:${Number(line) + (index % 997)}:${column}`)
    .replace(/\b(config|quota|boom|ledger|draft|receipt|report|data|nosuchtool|db)\b/g, `$1${index}`);
  const record = JSON.parse(varied);
  if (record.msg === JSON.parse(template).msg) record.msg = `${record.msg ?? 'gave up'} (job ${index})`;
  return record;
}

function routineRecord(index) {
  const base = { level: 30, time: 0, pid: 4242, hostname: 'web-1', name: 'app' };
  const route = ROUTES[index % ROUTES.length];
  if (index % 3 === 0) return { ...base, msg: `cache refreshed for ${route} ${index}` };
  return {
    ...base,
    reqId: `req-${index}`,
    responseTime: index % 311,
    msg: `GET /${route}/${index} completed`,
  };
}
