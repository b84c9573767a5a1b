import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { run, shell, start } from '../../../../test/support/processes.js';
import { HOOK, program } from '../program.js';

async function signalled(body, signal, options) {
  const { child, printed, done } = start(program(`${body}\nstayAlive();`, options));
  await printed('ready');
  child.kill(signal);
  return done;
}

describe.concurrent('a signal', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'])(
    '%s runs the hooks, and then kills',
    async (signal) => {
      expect(await signalled(HOOK, signal)).toMatchObject({
        stdout: `ready\nhook undefined ${signal} undefined\ndone\n`,
        stderr: '',
        signal,
      });
    },
  );

  test.each([
    ['SIGALRM', '{}'],
    ['SIGTERM', "{ signals: ['SIGINT'] }"],
  ])('%s with %s runs only their synchronous part', async (signal, options) => {
    expect(await signalled(HOOK, signal, options)).toMatchObject({
      stdout: `ready\nhook undefined ${signal} undefined\n`,
      signal,
    });
  });

  test('with nothing to clean up ends a busy loop at once', async () => {
    const { child, printed, done } = start(program("fs.writeSync(1, 'ready'); for (;;);"));
    await printed('ready');
    child.kill();
    expect((await done).signal).toBe('SIGTERM');
  });

  test("of another system's is skipped", async () => {
    const { stdout } = await signalled(HOOK, 'SIGTERM', "{ signals: ['SIGTERM', 'SIGBREAK'] }");
    expect(stdout).toContain('done');
  });

  test('that the application raises again still runs the hooks', async () => {
    const body = `${HOOK} process.once('SIGTERM', () => process.kill(process.pid));`;
    expect(await signalled(body, 'SIGTERM')).toMatchObject({
      stdout: expect.stringContaining('done'),
      signal: 'SIGTERM',
    });
  });

  test('repeated at once is the same keypress', async () => {
    const body =
      "handler.onCleanup(async () => { process.kill(process.pid, 'SIGINT'); await sleep(100); console.log('done'); });";
    expect(await signalled(body, 'SIGINT')).toMatchObject({ stdout: 'ready\ndone\n', signal: 'SIGINT' });
  });

  test('repeated later ends it at once', async () => {
    const body =
      "handler.onCleanup(() => { console.log('hanging'); return new Promise(() => {}); }); stayAlive();";
    const { child, printed, done } = start(program(body, '{ timeout: Infinity }'));
    await printed('ready');
    child.kill('SIGINT');
    await printed('hanging');
    await sleep(600);
    child.kill('SIGINT');
    expect(await done).toMatchObject({
      stderr:
        'app.js: Unable to finish shutting down: a second SIGINT came first\n' +
        'app.js: Unable to clean up: SIGINT came before a hook had finished at app.js line 2\n',
      signal: 'SIGINT',
    });
  });

  test.each(['on', 'once'])('that the application takes with process.%s is its own', async (method) => {
    const body = `${HOOK} process.${method}('SIGTERM', async () => { await sleep(50); console.log('mine'); handler.shutdown(); });`;
    expect(await signalled(body, 'SIGTERM')).toMatchObject({
      stdout: 'ready\nmine\nhook undefined undefined 0\ndone\n',
      code: 0,
    });
  });

  test.each([
    ['signal-exit 3', "(await import('signal-exit3')).default(() => console.log('other'));"],
    [
      'execa',
      "const child = (await import('execa')).execa('sleep', ['30'], { reject: false }); const { kill } = child; child.kill = (...args) => { console.log('other'); return kill(...args); };",
    ],
  ])('still reaches %s', async (_name, other) => {
    const { stdout, signal } = await signalled(`${HOOK} ${other}`, 'SIGTERM');
    expect([stdout, signal]).toEqual(['ready\nhook undefined SIGTERM undefined\ndone\nother\n', 'SIGTERM']);
  });

  test('during the cleanup after a crash changes nothing', async () => {
    const body =
      "handler.onCleanup(async () => { process.kill(process.pid, 'SIGTERM'); await sleep(100); console.log('done'); }); fs.readFileSync('foo');";
    expect(await run(program(body))).toMatchObject({ stdout: 'done\n', code: 2 });
  });

  const UNSHARE = 'unshare --user --map-root-user --pid --fork';
  test.runIf(spawnSync('sh', ['-c', `${UNSHARE} true`]).status === 0)('as PID 1 gives 128 + n', async () => {
    const files = {
      'app.js': program(`${HOOK} stayAlive(); console.log(process.pid); process.kill(1, 'SIGTERM');`),
    };
    expect(await shell(`${UNSHARE} "$NODE" app.js`, files)).toMatchObject({
      stdout: 'ready\n1\nhook undefined SIGTERM undefined\ndone\n',
      code: 143,
    });
  });

  test('that Node ignores stays ignored', async () => {
    const files = { 'app.js': program("fs.writeFileSync('big', Buffer.alloc(1e6));") };
    expect((await shell('ulimit -f 1; node app.js', files)).code).toBe(27);
  });
});
