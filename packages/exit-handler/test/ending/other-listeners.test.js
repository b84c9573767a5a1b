import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, shell, start, startCommand } from '../../../../test/support/processes.js';
import { folderWith } from '../../../../test/support/scratch.js';
import { HOOK, program } from '../program.js';
import { startCollector } from '../telemetry.js';

const PATIENT = '{ timeout: 600_000 }';

const initSentry = ({ dsn }, options = '') => `const Sentry = await import('@sentry/node');
  Sentry.init({ dsn: '${dsn}', sendClientReports: false, skipOpenTelemetrySetup: true, ${options} });`;

describe.concurrent('Sentry gets the crash, with no hook for it', () => {
  test.each([
    ['a throw', "fs.readFileSync('foo');"],
    ['a rejection', "fs.promises.readFile('foo');"],
    ['a throw in a service', "stayAlive(); setTimeout(() => fs.readFileSync('foo'));"],
  ])('%s', async (_name, crash) => {
    const sentry = await startCollector();
    const { code, stdout } = await run(program(`${initSentry(sentry)} ${HOOK} ${crash}`, PATIENT));
    expect([sentry.close().match(/"value":"ENOENT/g)?.length, code, stdout.endsWith('done\n')]).toEqual([
      1,
      2,
      true,
    ]);
  });
});

describe.concurrent("when Sentry's pinoIntegration captures fatal records", () => {
  const CAPTURES = "integrations: [Sentry.pinoIntegration({ error: { levels: ['fatal'] } })]";
  const levelsIn = (log) =>
    log
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).level);

  test.each([
    ['a throw', "setTimeout(() => fs.readFileSync('foo'));"],
    ['a throw at the top level', "fs.readFileSync('foo');"],
    ['a rejection', "fs.promises.readFile('foo');"],
  ])('%s reaches Sentry once, as unhandled, and is logged', async (_name, crash) => {
    const sentry = await startCollector();
    const source = program(
      `${initSentry(sentry, CAPTURES)} ${crash}`,
      '{ timeout: 600_000, logger: pino() }',
    );
    const { code, stdout } = await run(source);
    expect([sentry.close().match(/"handled":\w+/g), levelsIn(stdout), code]).toEqual([
      ['"handled":false'],
      [60, 40],
      2,
    ]);
  });

  test.each([
    ['pino()'],
    ['pino(pino.destination({ sync: false }))'],
    ["pino({ transport: { target: 'pino/file' } })"],
  ])('%s gets the record even if another listener exits at once', async (logger) => {
    const sentry = await startCollector();
    const body = `${initSentry(sentry, CAPTURES)} process.on('uncaughtException', () => process.exit(1));
      fs.readFileSync('foo');`;
    const { code, stdout, stderr } = await run(program(body, `{ logger: ${logger} }`));
    sentry.close();
    expect([
      levelsIn(stdout).filter((level) => level > 30),
      stderr.match(/Unable to open/g).length,
      code,
    ]).toEqual([[60, 40], 1, 2]);
  });
});

test.concurrent('with no observer of records, the crash is logged before a listener can kill the process', async () => {
  const body =
    "process.on('uncaughtException', () => process.kill(process.pid, 'SIGKILL')); fs.readFileSync('foo');";
  const { stdout } = await run(program(body, '{ logger: pino(pino.destination({ sync: true })) }'));
  expect(JSON.parse(stdout).level).toBe(60);
});

test.concurrent('close-with-grace finishes a request after a crash, and the code is ours', async () => {
  const body = `const server = (await import('node:http')).createServer((_request, response) => {
      setImmediate(() => fs.readFileSync('foo'));
      setTimeout(() => response.setHeader('connection', 'close').end('ok'), 2500);
    }).listen(0, '127.0.0.1', () => console.log(server.address().port));
    (await import('close-with-grace')).default(() => new Promise((resolve) => server.close(resolve)));`;
  const { printed, done } = start(program(body, PATIENT));
  const response = await fetch(`http://127.0.0.1:${Number(await printed('\n'))}`);
  expect([await response.text(), (await done).code]).toEqual(['ok', 2]);
});

test.concurrent('a listener that only logs does not keep a crashed service up', async () => {
  const body =
    "process.on('uncaughtException', () => console.log('seen')); stayAlive(); fs.readFileSync('foo');";
  expect(await run(program(body, PATIENT))).toMatchObject({ stdout: 'ready\nseen\n', code: 2 });
});

test.concurrent('node --watch restarts a program after its hooks', async () => {
  const cwd = folderWith({ 'app.js': program(`${HOOK} stayAlive();`) });
  const { child, printed, done } = startCommand(process.execPath, ['--watch', 'app.js'], { cwd });
  await printed('ready');
  const edit = setInterval(() => writeFileSync(join(cwd, 'app.js'), "console.log('edited');"), 700);
  const stdout = await printed('edited');
  clearInterval(edit);
  child.kill();
  await done;
  expect(stdout).toMatch(/hook undefined SIGTERM undefined\ndone\n.*edited/s);
});

describe.concurrent.each(['{}', '{ signals: false }'])('death by a signal, with %s, leaves', (options) => {
  test('a pipe blocking', async () => {
    const files = { 'app.js': program(`${HOOK} stayAlive(); process.kill(process.pid);`, options) };
    const { stdout } = await shell('{ node app.js; seq 200000; } | (sleep 2; tail -1)', files);
    expect(stdout).toBe('200000\n');
  });

  test.each([
    'process.stdin.setRawMode(true)',
    "(await import('node:readline')).createInterface(process.stdin, process.stdout)",
  ])('the terminal as it was before %s', async (raw) => {
    const files = {
      'app.js': program(`${HOOK} ${raw}; stayAlive(); process.kill(process.pid);`, options),
      'both.sh': 'stty -g > before; "$NODE" app.js; echo $? > code; stty -g > after',
    };
    const { read } = await shell("script -qc 'sh both.sh' /dev/null", files);
    expect([read('after'), read('code')]).toEqual([read('before'), '143\n']);
  });
});
