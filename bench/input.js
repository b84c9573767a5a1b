import { closeSync, openSync, writeSync } from 'node:fs';
import { cases } from '../test/support/cases.js';

const ERRORS = cases('records.jsonl').map(({ record }) => JSON.stringify(record));
const ROUTES = ['orders', 'users', 'cart', 'search'];

/** What the errors of a log have in common. A real log lies between the two. */
export const LIKENESS = { 'errors repeat': repeatedError, 'no two alike': distinctError };

/** Writes `count` records, of which one in `errorEvery` is an error. */
export function writeInput(path, count, errorEvery, errorRecord = distinctError) {
  const file = openSync(path, 'w');
  for (let index = 0; index < count; index++) {
    const record = index % errorEvery === 0 ? errorRecord(index, index / errorEvery) : routineRecord(index);
    writeSync(file, `${JSON.stringify({ ...record, time: 1_766_318_400_000 + index * 7 })}\n`);
  }
  closeSync(file);
}

/** One of the samples as it is, in a request of its own. */
function repeatedError(index, turn) {
  return { ...JSON.parse(ERRORS[turn % ERRORS.length]), reqId: `req-${index}` };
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
