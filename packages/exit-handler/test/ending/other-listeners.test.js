import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { run, shell, start, startCommand } from '../../../../test/support/processes.js';
import { folderWith } from '../../../../test/support/scratch.js';
import { HOOK, program } from '../program.js';

const PATIENT = '{ timeout: 600_000 }';

describe.concurrent('Sentry gets the crash, with no hook for it', () => {
  test.each([
    ['a throw', "fs.readFileSync('foo');"],
    ['a rejection', "fs.promises.readFile('foo');"],
    ['a throw in a service', "stayAlive(); setTimeout(() => fs.readFileSync('foo'));"],
  ])('%s', async (_name, crash) => {
    let received = '';
    const sentry = createServer(async (request, response) => {
      received += await text(request);
      response.end('{}');
    }).listen(0, '127.0.0.1');
    await once(sentry, 'listening');
    const dsn = `http://key@127.0.0.1:${sentry.address().port}/1`;
    const setUp = `(await import('@sentry/node')).init({ dsn: '${dsn}', sendClientReports: false, skipOpenTelemetrySetup: true });`;
    const { code, stdout } = await run(program(`${setUp} ${HOOK} ${crash}`, PATIENT));
    sentry.close();
    expect([received.match(/"value":"ENOENT/g)?.length, code, stdout.endsWith('done\n')]).toEqual([
      1,
      2,
      true,
    ]);
  });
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
