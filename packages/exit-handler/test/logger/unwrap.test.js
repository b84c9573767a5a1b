import { describe, expect, test } from 'vitest';
import { run, shell } from '../../../../test/support/processes.js';
import { program } from '../program.js';

const CRASH = "fs.readFileSync('foo');";
const LINE = "app.js: Unable to open 'foo': No such file or directory at app.js line 2\n";
const TERM = 'stayAlive(); process.kill(process.pid);';
const ADONIS = "(await import('@adonisjs/logger'))";
const adonis = (config) => `new ${ADONIS}.Logger({ enabled: true, ${config} })`;
const TO_FILE = "transport: { target: 'pino/file', options: { destination: 1 } }";

describe.concurrent.each([
  ["AdonisJS's Logger", adonis('')],
  ["AdonisJS's Logger with a transport", adonis(TO_FILE)],
  [
    "AdonisJS's LoggerManager",
    `new ${ADONIS}.LoggerManager({ default: 'app', loggers: { app: { enabled: true, ${TO_FILE} } } })`,
  ],
  ["nestjs-pino's PinoLogger", "new (await import('nestjs-pino')).PinoLogger({})"],
  [
    'a wrapper that buffers until its flush',
    `{ inner: pino(), held: [], fatal(fields) { this.held.push(fields); }, info(...args) { this.held.push(args.at(-1)); },
      flush() { for (const record of this.held) this.inner.info(record); } }`,
  ],
])('%s loses none of 5,000 records', (_name, logger) => {
  test.each([
    [CRASH, /ENOENT/, 2],
    [TERM, /Ended by SIGTERM/, 143],
  ])('after %s', async (ending, last, code) => {
    const body = `for (let count = 0; count < 5000; count++) logger.info('record'); ${ending}`;
    const files = { 'app.js': program(body, `{ timeout: 40_000, logger: ${logger} }`) };
    const result = await shell('node app.js | (sleep 1; cat)', files);
    expect([result.stdout.match(/"record"/g).length, result.code]).toEqual([5000, code]);
    expect(result.stdout).toMatch(last);
    expect(result.stderr).not.toContain('drain');
  });
});

test("the redact option of AdonisJS's pino covers the record's message and stderr", async () => {
  const logger = adonis("redact: ['err.message', 'err.stack']");
  const { stdout, stderr, code } = await run(
    program("throw new Error('card 4242');", `{ logger: ${logger} }`),
  );
  expect([JSON.parse(stdout.split('\n')[0]).level, code]).toEqual([60, 255]);
  expect(stdout + stderr).not.toContain('card 4242');
});

describe.concurrent('a logger that cannot be drained', () => {
  const OTHER = '{ logger: { fatal: console.log } }';
  const NOTICE =
    'app.js: Unable to drain the logger: it is not pino and has no flush method, so records may be lost\n';

  test.each([
    [CRASH, LINE + NOTICE],
    [`installCantExitHandler(${OTHER}); ${TERM}`, NOTICE],
    ['', ''],
  ])('is mentioned once if the handler ends the process: %j', async (ending, stderr) => {
    expect((await run(program(ending, OTHER))).stderr).toBe(stderr);
  });

  test.each([
    ["Fastify's, turned off", "(await import('fastify')).default().log"],
    ["AdonisJS's, turned off", adonis('enabled: false')],
    ['one with a flush method', '{ fatal: console.log, flush() {} }'],
  ])('is not %s', async (_name, logger) => {
    expect((await run(program(CRASH, `{ logger: ${logger} }`))).stderr).toBe(LINE);
  });
});
