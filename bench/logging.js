// The time of a log call with `withCant`, over the time of the same call with plain pino.
// Usage: node bench/logging.js
import { withCant } from '@cant/pino-transport';
import pino from 'pino';

const ROUNDS = 15;
const ROUND_MS = 40;

const fields = { reqId: 'req-1', user: { id: 7, plan: 'team' }, cart: { items: [1, 2, 3], total: 42.5 } };
const rows = Array.from({ length: 1000 }, (_, id) => ({ id, name: `row ${id}`, price: id / 4, sold: false }));
const err = Object.assign(new Error('No such order'), { code: 'NOT_FOUND', orderId: 7 });
const wrapped = new Error('Failed to load the order', { cause: err });
const redact = ['req.headers.authorization', 'err.config', '*.password'];

const CALLS = [
  ['info with a few nested fields', (logger) => logger.info(fields, 'Checked out')],
  ['info with an array of 1,000 rows', (logger) => logger.info({ rows }, 'Loaded')],
  ['error({ err })', (logger) => logger.error({ err }, 'Failed')],
  ['The same with a cause', (logger) => logger.error({ err: wrapped }, 'Failed')],
  ['The same with three redact paths', (logger) => logger.error({ err: wrapped }, 'Failed'), { redact }],
];

/** CPU time, in microseconds a call. */
function timeOf(call, logger) {
  const start = process.cpuUsage();
  const end = performance.now() + ROUND_MS;
  let count = 0;
  for (; performance.now() < end; count += 20) for (let repeat = 0; repeat < 20; repeat++) call(logger);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / count;
}

const median = (values) => values.sort((first, second) => first - second)[values.length >> 1];

console.log('\nOne log call to a stream that discards it: plain pino, then withCant');
for (const [title, call, options = {}] of CALLS) {
  const loggers = [options, withCant(options)].map((one) => pino(one, { write() {} }));
  const rounds = Array.from({ length: ROUNDS }, () => loggers.map((logger) => timeOf(call, logger)));
  const [plain, ours] = [0, 1].map((side) => median(rounds.map((times) => times[side])));
  const columns = [plain, ours].map((time) => `${time.toFixed(2).padStart(8)} µs`).join('');
  console.log(`  ${title.padEnd(34)}${columns} ${(ours / plain).toFixed(2).padStart(6)}×`);
}
