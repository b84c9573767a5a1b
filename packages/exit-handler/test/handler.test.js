import { describe, expect, test } from 'vitest';
import { run } from '../../../test/support/processes.js';
import { program } from './program.js';

const TERM = 'setInterval(() => {}, 1000); process.kill(process.pid);';
const LISTEN = "handler.stopping.addEventListener('abort', () => console.log('stopping'));";

describe.concurrent('stopping', () => {
  test.each([
    [TERM, { signal: 'SIGTERM' }],
    ['handler.shutdown(3);', { code: 3 }],
    ["fs.readFileSync('foo');", { code: 2 }],
    ['', { code: 0 }],
  ])('aborts at %j, with nothing else to do', async (ending, expected) => {
    expect(await run(program(LISTEN + ending))).toMatchObject({ stdout: 'stopping\n', ...expected });
  });

  test('aborts before the delay, and the stop hooks come after it', async () => {
    const body = `handler.stopping.onabort = () => setTimeout(() => console.log('serving'), 100);
      handler.onStop(() => console.log('stop')); ${TERM}`;
    expect((await run(program(body, '{ delay: 400 }'))).stdout).toBe('serving\nstop\n');
  });

  test('has aborted when it is first read during the ending', async () => {
    const body = 'handler.onCleanup(() => console.log(handler.stopping.aborted));';
    expect((await run(program(body))).stdout).toBe('true\n');
  });
});

describe.concurrent('stop hooks', () => {
  test('start together, and are awaited before the cleanup', async () => {
    const body = `for (const name of ['a', 'b'])
        handler.onStop(async ({ signal }) => { console.log(name, signal); await sleep(50); console.log(name); });
      handler.onStop(() => console.log('removed'))();
      handler.onCleanup(() => console.log('cleanup')); ${TERM}`;
    expect((await run(program(body))).stdout).toBe('b SIGTERM\na SIGTERM\nb\na\ncleanup\n');
  });

  test.each([
    ["() => fs.openSync('foo')", "open 'foo': No such file or directory", 2],
    ['() => new Promise(() => {})', 'a hook did not finish before the timeout', 255],
  ])('fail as others do: %s', async (hook, reason, code) => {
    const body = `handler.onStop(${hook}); handler.onCleanup(async () => { await sleep(10); console.log('cleanup'); });`;
    expect(await run(program(body, '{ timeout: 500 }'))).toMatchObject({
      stdout: 'cleanup\n',
      stderr: `app.js: Unable to stop: ${reason} at app.js line 2\n`,
      code,
    });
  });
});
