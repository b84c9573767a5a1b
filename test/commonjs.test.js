import { join } from 'node:path';
import { expect, test } from 'vitest';
import { JEST_SUITE } from './support/jest-suite.js';
import { run, startCommand } from './support/processes.js';
import { folderWith, ROOT } from './support/scratch.js';

function jest(suite) {
  const cwd = folderWith({ 'package.json': '{}', 'app.test.js': suite });
  return startCommand(process.execPath, [join(ROOT, 'node_modules/jest/bin/jest.js')], { cwd }).done;
}

test.concurrent('Jest loads all three packages', async () => {
  expect(await jest(JEST_SUITE)).toMatchObject({ stderr: expect.stringContaining('1 passed'), code: 0 });
});

test.concurrent('Jest still fails a test that throws from a timer', async () => {
  const { stderr, code } = await jest(`${JEST_SUITE}
    test('stray', (done) => { setTimeout(() => { throw new Error('late'); }); setTimeout(done, 50); });`);
  expect([/1 failed, 1 passed/.test(stderr), code]).toEqual([true, 1]);
});

test.concurrent.each(['core', 'pino-transport', 'exit-handler'])(
  'require and import give the same names from %s',
  async (name) => {
    const { stdout } = await run(
      `import('@cant/${name}').then((imported) => {
      for (const exports of [imported, require('@cant/${name}')]) console.log(Object.keys(exports).sort().join());
    });`,
      { name: 'app.cjs', flags: ['--no-experimental-require-module'] },
    );
    const [imported, required] = stdout.split('\n');
    expect([imported !== '', required]).toEqual([true, imported]);
  },
);

test.concurrent('the two forms share one handler, its hooks and the hooks of the verbs', async () => {
  const source = `import { createRequire } from 'node:module'; import { die } from '@cant/core';
    import { installCantExitHandler } from '@cant/exit-handler';
    const require = createRequire(import.meta.url), core = require('@cant/core');
    const handler = require('@cant/exit-handler').installCantExitHandler();
    handler.onCleanup(() => console.log('one handler', handler === installCantExitHandler()));
    core.onDie((error) => console.log('one class', error instanceof core.CantError));
    die('Stop\\n');`;
  expect(await run(source)).toMatchObject({
    stdout: 'one class true\none handler true\n',
    stderr: 'Stop\n',
    code: 255,
  });
});
