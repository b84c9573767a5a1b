import { describe, expect, test } from 'vitest';
import { run, shell } from '../../../../test/support/processes.js';
import { ROOT } from '../../../../test/support/scratch.js';
import { HOOK, program } from '../program.js';

describe.concurrent('the code is kept', () => {
  test.each([
    ['', 0, 'done\n'],
    ['process.exitCode = 4', 4, 'done\n'],
    ['handler.shutdown(5); setInterval(() => {}, 1000)', 5, 'done\n'],
    ['process.exitCode = 6; handler.shutdown()', 6, 'done\n'],
  ])('by %j', async (body, code, rest) => {
    expect(await run(program(`${HOOK} ${body}`))).toMatchObject({
      stdout: `hook undefined undefined ${code}\n${rest}`,
      stderr: '',
      code,
    });
  });

  test('by process.exit, and a line tells of the hook that it cut', async () => {
    expect(await run(program(`${HOOK} process.exit(7)`))).toMatchObject({
      stdout: 'hook undefined undefined 7\n',
      stderr: 'app.js: Unable to clean up: process.exit came before a hook had finished at app.js line 2\n',
      code: 7,
    });
  });

  test('by process.exit, in silence, if an async hook had nothing to await', async () => {
    const body = 'handler.onCleanup(async () => {}); process.exit(7)';
    expect(await run(program(body))).toMatchObject({ stderr: '', code: 7 });
  });

  test('when a hook leaves something open', async () => {
    expect(
      (await run(program('handler.onCleanup(() => void setInterval(() => {}, 1000)); process.exitCode = 4')))
        .code,
    ).toBe(4);
  });
});

test("work from the application's beforeExit comes before the hooks", async () => {
  const { stdout } = await run(
    program(`${HOOK} process.once('beforeExit', async () => { await sleep(50); console.log('more'); });`),
  );
  expect(stdout).toBe('more\nhook undefined undefined 0\ndone\n');
});

test('a beforeExit listener that only prints does not cost the hooks', async () => {
  const { stdout } = await run(program(`${HOOK} process.on('beforeExit', () => console.log('dry'));`));
  // V8 may wake the event loop at that moment, which gives one extra `beforeExit`, as docs/endings.md says.
  expect(stdout).toMatch(/^(?:dry\n){1,2}hook undefined undefined 0\ndone\n$/);
});

test("what a hook logs under process.exit still reaches a worker's transport", async () => {
  const options = "{ logger: pino({ transport: { target: 'pino/file' } }) }";
  const body = "handler.onCleanup(() => logger.info('bye')); await sleep(300); process.exit()";
  expect((await run(program(body, options))).stdout).toContain('"bye"');
});

test('after a natural end, an exit listener can still log', async () => {
  const body = "process.on('exit', () => logger.info('bye'))";
  // An asynchronous destination races the end of the process, with or without us.
  const options = '{ logger: pino(pino.destination({ sync: true })) }';
  expect((await run(program(body, options))).stdout).toContain('"bye"');
});

describe.concurrent('a closed stdout is a quiet 141', () => {
  test.each([
    "setInterval(() => console.log('line'), 1)",
    "setInterval(() => process.stdout.write('line\\n'), 1)",
    "for (let count = 0; count < 1e5; count++) console.log('line')",
    "await (await import('node:stream/promises')).pipeline(function* () { for (;;) yield 'line\\n'; }, process.stdout)",
  ])('%s', async (body) => {
    const files = {
      'app.js': program(
        `handler.onCleanup(async ({ code }) => { await sleep(5); console.error('hook', code); }); ${body}`,
      ),
    };
    expect(await shell('node app.js | head -1', files)).toMatchObject({
      stdout: 'line\n',
      stderr: 'hook 141\n',
      code: 141,
    });
  });

  test('but EPIPE from elsewhere is a crash', async () => {
    const { stderr, code } = await run(
      program("throw Object.assign(new Error('write EPIPE'), { code: 'EPIPE', syscall: 'write' })"),
    );
    expect([stderr, code]).toEqual(['app.js: Unable to write: Broken pipe at app.js line 2\n', 32]);
  });
});

describe.concurrent('hooks', () => {
  test('run once each, last first, and a removed one not at all', async () => {
    const body = `for (const name of ['a', 'b']) handler.onCleanup(async () => { await sleep(name === 'b' ? 30 : 0); console.log(name); });
      handler.onCleanup(() => console.log('removed'))();
      handler.shutdown(); handler.shutdown(3);`;
    expect(await run(program(body))).toMatchObject({ stdout: 'b\na\n', code: 0 });
  });

  test.each(['() =>', 'async () =>'])(
    "one that throws (%s) is reported, and gives die's code to what was a success",
    async (arrow) => {
      expect(
        await run(
          program(
            `handler.onCleanup(() => console.log('next')); handler.onCleanup(${arrow} fs.rmSync('lock'));`,
          ),
        ),
      ).toMatchObject({
        stdout: 'next\n',
        stderr: expect.stringMatching(
          /^app\.js: Unable to clean up: \w+ 'lock': No such file or directory at app\.js line 2\n$/,
        ),
        code: 2,
      });
    },
  );

  test.each(['await new Promise(() => {})', 'for (;;);'])(
    'one that hangs (%s) is reported, and changes nothing else',
    async (hang) => {
      const body = `handler.onCleanup(() => console.log('next'));\nhandler.onCleanup(async function closePool() { ${hang} }); handler.shutdown(4);`;
      expect(await run(program(body, '{ timeout: 200 }'))).toMatchObject({
        stdout: 'next\n',
        stderr:
          'app.js: Unable to clean up: the hook closePool did not finish before the timeout at app.js line 3\n',
        code: 4,
      });
    },
  );
});

describe.concurrent('a hook that takes a callback', () => {
  const withHook = (hook) =>
    run(program(`handler.onCleanup(() => console.log('next')); handler.onCleanup(${hook});`));

  test.each([
    "(ending, done) => setTimeout(() => { console.log('first'); done(); }, 50)",
    "async (ending, unused) => { await sleep(50); console.log('first'); }",
  ])('is waited for: %s', async (hook) => {
    expect(await withHook(hook)).toMatchObject({ stdout: 'first\nnext\n', stderr: '', code: 0 });
  });

  test('fails by passing it an error', async () => {
    expect(await withHook("(ending, done) => fs.unlink('lock', done)")).toMatchObject({
      stdout: 'next\n',
      stderr: "app.js: Unable to clean up: remove 'lock': No such file or directory\n",
      code: 2,
    });
  });
});

describe.concurrent('a failed hook turns only a success into a failure', () => {
  const THROWS = "handler.onCleanup(() => fs.rmSync('lock'));";
  test.each([
    [`${THROWS} handler.shutdown();`, { code: 2 }],
    [`${THROWS} handler.shutdown(0);`, { code: 2 }],
    [`${THROWS} process.exit(0);`, { code: 2 }],
    ["handler.onCleanup(async () => fs.rmSync('lock')); process.exit(0);", { code: 255 }],
    ['handler.onCleanup(() => new Promise(() => {}));', { code: 255 }],
    [`${THROWS} installCantExitHandler({ exitCode: () => 70 });`, { code: 70 }],
    [`${THROWS} process.exitCode = 4;`, { code: 4 }],
    [`${THROWS} handler.shutdown(5);`, { code: 5 }],
    [`${THROWS} execSync('exit 3');`, { code: 3 }],
    [`${THROWS} stayAlive(); process.kill(process.pid);`, { signal: 'SIGTERM' }],
  ])('%s', async (body, expected) => {
    const stderr = expect.stringContaining('Unable to clean up');
    expect(await run(program(body, '{ timeout: 300 }'))).toMatchObject({ stderr, ...expected });
  });
});

describe.concurrent('after shutdown()', () => {
  test.each(['', '0'])("a hook's process.exitCode counts, given (%s)", async (code) => {
    const body = `handler.onCleanup(() => { process.exitCode = 7; }); handler.shutdown(${code});`;
    expect((await run(program(body))).code).toBe(7);
  });

  test('an exit listener that throws is a crash', async () => {
    expect(
      await run(program("process.on('exit', () => { throw new Error('x'); }); handler.shutdown();")),
    ).toMatchObject({
      stderr: 'app.js: Unable to continue: x at app.js line 2\n',
      code: 255,
    });
  });
});

test('timeout: Infinity is no limit, also under process.exit', async () => {
  const body = "handler.onCleanup(() => console.log('hook')); process.exit(0);";
  expect(await run(program(body, '{ timeout: Infinity }'))).toMatchObject({
    stdout: 'hook\n',
    stderr: '',
    code: 0,
  });
});

test('the timeout stops a blocking hook under the permission model', async () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const body = 'handler.onCleanup(() => { for (;;); }); handler.shutdown(4);';
  const flags = [flag, `--allow-fs-read=${ROOT}`];
  expect((await run(program(body, '{ timeout: 200 }'), { flags })).code).toBe(4);
});

test('a hook is never told 0 when a top-level await has not settled', async () => {
  const { stdout, code } = await run(
    program('handler.onCleanup(({ code }) => console.log(code)); await new Promise(() => {});'),
  );
  expect([stdout, code]).toEqual([expect.stringMatching(/^(?:13|undefined)\n$/), 13]);
});
