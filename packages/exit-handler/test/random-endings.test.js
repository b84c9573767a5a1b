import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../test/support/processes.js';
import { program } from './program.js';

const SEED = Number(process.env.ENDINGS_SEED ?? 20_261_224);
const RUNS = Number(process.env.ENDINGS_RUNS ?? 40);
const TIMEOUT_MS = 600;
// docs/endings.md promises `delay` + `timeout` + 3 seconds. The rest allows for a machine that pauses the process.
const OVERRUN_MS = 3000 + 4000;

// Each event runs in a timer callback of its own, so Node always gets to report a crash that has been noted.
const EVENTS = [
  "note('crash'); throw new Error('thrown')",
  "note('crash'); Promise.reject(new Error('rejected'))",
  "note('crash'); handler.fail(new Error('failed'))",
  "note('crash'); Promise.reject('first'); setInterval(() => Promise.reject(new Error('again')), 1)",
  "process.kill(process.pid, 'SIGTERM')",
  "process.kill(process.pid, 'SIGINT')",
  "process.kill(process.pid, 'SIGALRM')",
  'process.exit(0)',
  'process.exit(3)',
  'handler.shutdown()',
  'handler.shutdown(0)',
  'handler.shutdown(3)',
];
const HOOK_BODIES = [
  '',
  'await sleep(30)',
  'await sleep(200)',
  'await new Promise(() => {})',
  "throw new Error('hook')",
  'await sleep(10); process.exitCode = 0',
  'await sleep(10); process.exit(0)',
];
const OTHER_LISTENERS = [
  "process.on('uncaughtException', () => {});",
  "process.on('uncaughtException', () => process.exit(0));",
  "process.on('exit', () => { process.exitCode = 0; });",
  "process.on('SIGTERM', () => {}); installCantExitHandler({ shareSignals: true });",
];
const LOGGERS = [
  "pino(pino.destination({ dest: 'log', sync: true }))",
  "pino(pino.destination({ dest: fs.openSync('log', 'w'), sync: false }))",
];

const eventAt = (time) => fc.tuple(time, fc.constantFrom(...EVENTS));
const schedule = ([time, event]) => `setTimeout(() => { note('event'); ${event}; }, ${time});`;
const hook = fc
  .tuple(
    fc.constantFrom('onStop', 'onCleanup'),
    fc.option(eventAt(fc.nat(30)).map(schedule), { nil: '', freq: 2 }),
    fc.constantFrom(...HOOK_BODIES),
  )
  .map(([method, event, body]) => `handler.${method}(async () => { ${event} ${body} });`);
const scenario = fc.record({
  events: fc.array(eventAt(fc.oneof(fc.nat(5), fc.nat(60), fc.nat(700))).map(schedule), {
    minLength: 1,
    maxLength: 4,
  }),
  hooks: fc.array(hook, { maxLength: 3 }),
  listeners: fc.subarray(OTHER_LISTENERS, { maxLength: 2 }),
  keepAlive: fc.constantFrom('stayAlive();', ''),
  logger: fc.constantFrom(...LOGGERS),
  delay: fc.constantFrom(0, 100),
});

test.concurrent.each(fc.sample(scenario, { seed: SEED, numRuns: RUNS }))(
  'a random mix of signals, crashes, hooks and exits keeps the promises: case %#',
  async ({ events, hooks, listeners, keepAlive, logger, delay }) => {
    const body = [
      "fs.writeFileSync('notes', ''); const note = (word) => fs.appendFileSync('notes', word + ' ' + Date.now() + '\\n');",
      ...[hooks, listeners, events, keepAlive].flat(),
    ].join('\n');
    const source = program(body, `{ timeout: ${TIMEOUT_MS}, delay: ${delay}, logger: ${logger} }`);
    const { code, signal, read } = await run(source);
    const elapsed = Date.now() - Number(/^event (\d+)/.exec(read('notes'))[1]);

    expect(signal, source).not.toBe('SIGKILL');
    expect(elapsed, source).toBeLessThan(delay + TIMEOUT_MS + OVERRUN_MS);
    if (read('notes').includes('crash')) expect(code, source).not.toBe(0);
    expect(read('log').match(/"cantEnding"/g)?.length ?? 0, source).toBeLessThanOrEqual(1);
  },
);
