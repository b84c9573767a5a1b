import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { installCantExitHandler } from '@cant/exit-handler';
import { describe, expect, test } from 'vitest';
import { run, startCommand } from '../../../test/support/processes.js';
import { folderWith, ROOT } from '../../../test/support/scratch.js';
import { program } from './program.js';

describe.concurrent('installing', () => {
  test('from two copies gives one handler, and the second can add the logger', async () => {
    const cwd = folderWith({
      'app.js': program(
        `const again = (await import('./copy/cant-exit-handler.js')).installCantExitHandler({ logger: pino() });
        console.log(again === handler); throw 'x';`,
        "{ program: 'api' }",
      ),
    });
    cpSync(join(ROOT, 'packages/exit-handler/dist'), join(cwd, 'copy'), { recursive: true });
    const { stdout, stderr } = await startCommand(process.execPath, ['app.js'], { cwd }).done;
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/^true\n\{"level":60.*\n\{"level":40.*\n$/),
      'api: Unable to continue: x\n',
    ]);
  });

  test('and uninstalling leaves no listener', async () => {
    const { stdout, code } = await run(`import { installCantExitHandler } from '@cant/exit-handler';
      const state = () => process.eventNames().map((name) => String(name) + process.listenerCount(name)).sort().join();
      const before = state();
      installCantExitHandler().onCleanup(() => console.log('hook'));
      installCantExitHandler({ signals: ['SIGUSR2'] }).uninstall();
      console.log(state() === before);
      throw new Error();`);
    expect([stdout, code]).toEqual(['true\n', 1]);
  });

  test.each([
    ['--import', 'app.js'],
    ['--require', 'app.cjs'],
  ])('with %s needs no code change', async (flag, name) => {
    expect(
      await run("process.chdir('/no/where');", { name, flags: [flag, '@cant/exit-handler/register'] }),
    ).toMatchObject({
      stderr: expect.stringMatching(
        /^app\.c?js: Unable to change directory to '\/no\/where': No such file or directory at app\.c?js line 1\n$/,
      ),
      code: 2,
    });
  });

  test("in a worker does nothing, so the worker's error reaches its parent", async () => {
    const source =
      "import { Worker } from 'node:worker_threads'; new Worker('./job.js').on('error', (error) => console.log(error.message));";
    const files = {
      'job.js': program("handler.onCleanup(() => console.log('hook')); throw new Error('x');"),
    };
    expect(await run(source, { files })).toMatchObject({ stdout: 'x\n', stderr: '', code: 0 });
  });

  test('in a cluster worker gives the primary its code', async () => {
    const body = `const cluster = (await import('node:cluster')).default;
      if (cluster.isPrimary) cluster.fork().on('exit', (code) => console.log(code));
      else { handler.onCleanup(async () => { await sleep(20); console.log('hook'); }); fs.readFileSync('foo'); }`;
    expect(await run(program(body))).toMatchObject({
      stdout: 'hook\n2\n',
      stderr: expect.stringMatching(/^[^\n]+ line 4\n$/),
      code: 0,
    });
  });
});

test.each([
  ['logger', console],
  ['timeout', -1],
  ['signals', ['SIGKILL']],
  ['signals', ['SIGTREM']],
  ['server', { listen() {} }],
  ['shareSignals', 'yes'],
  ['delay', '5s'],
  ['terminationLog', 1],
  ['backtrace', 'yes'],
  ['exitCode', 1],
])('an invalid %s is refused by name', (name, value) => {
  expect(() => installCantExitHandler({ [name]: value })).toThrow(`The '${name}' option must be`);
});
