import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { run, startCommand } from '../../../../test/support/processes.js';
import { folderWith, ROOT } from '../../../../test/support/scratch.js';

const IMPORT = "import { wcant, orCant, formatError } from '@cant/core';";
const TYPED = `${IMPORT}\ninterface Gone {\n  lines: number;\n}\n\nwcant('go' as string);\n`;

describe.concurrent('the location is the call site', () => {
  test('in CommonJS, in a path with spaces and parentheses', async () => {
    const { stderr } = await run("const { wcant } = require('@cant/core');\nwcant('go');", {
      name: 'my app (v2)/app.cjs',
    });
    expect(stderr).toBe('app.cjs: Unable to go at my app (v2)/app.cjs line 2\n');
  });

  test('in an ES module there, after an await', async () => {
    const source = `${IMPORT}\nasync function main() {\n  await null;\n  wcant('go');\n}\nawait main();\nwcant('stop');`;
    const { stderr } = await run(source, { name: 'my app (v2)/app.js' });
    expect(stderr).toBe(
      'app.js: Unable to go at my app (v2)/app.js line 4\napp.js: Unable to stop at my app (v2)/app.js line 7\n',
    );
  });

  test('when orCant fails later', async () => {
    const { stdout } = await run(`${IMPORT}
      const late = new Promise((_, reject) => setTimeout(reject, 5, new Error('late')));
      orCant(late, 'wait').catch((error) => process.stdout.write(formatError(error)));`);
    expect(stdout).toBe('app.js: Unable to wait: late at app.js line 3\n');
  });

  test('under --enable-source-maps', async () => {
    const { code } = transformSync(TYPED, { loader: 'ts', sourcemap: 'inline', sourcefile: 'src/app.ts' });
    const { stderr } = await run(code, { flags: ['--enable-source-maps'] });
    expect(stderr).toBe('app.js: Unable to go at src/app.ts line 6\n');
  });

  test('under tsx', async () => {
    const { stderr } = await run(TYPED, { name: 'app.ts', flags: ['--import', 'tsx'] });
    expect(stderr).toContain('app.ts: Unable to go at app.ts line 6\n');
  });

  test("in a library, it is the library's caller, with core installed and not linked", async () => {
    const cwd = folderWith({
      'app.js': "import { open } from 'vault';\n\nopen();",
      'node_modules/vault/package.json': '{"type":"module","main":"index.js"}',
      'node_modules/vault/index.js':
        "import { unlock } from './lock.js'; export function open() { unlock(); }",
      'node_modules/vault/lock.js': `${IMPORT} export function unlock() { wcant('unlock', { errno: 13 }); }`,
    });
    for (const name of ['dist', 'package.json']) {
      cpSync(join(ROOT, 'packages/core', name), join(cwd, 'node_modules/@cant/core', name), {
        recursive: true,
      });
    }
    const { stderr } = await startCommand(process.execPath, ['app.js'], { cwd }).done;
    expect(stderr).toBe('app.js: Unable to unlock: Permission denied at app.js line 3.\n');
  });
});

describe.concurrent('a CantError', () => {
  test('reads with no handler installed', async () => {
    const { stderr } = await run("import { cant } from '@cant/core';\ncant('go', { errno: 2 });");
    expect(stderr).toMatch(/CantError: Unable to go: No such file or directory\n {4}at \S+app\.js:2:1/);
  });

  test('gives the same line and code out of a worker, and through pino', async () => {
    const job = `import { cant } from '@cant/core';
      import { spawnSync } from 'node:child_process';
      cant('run the job', spawnSync('sh', ['-c', 'exit 3']));`;
    const { stdout } = await run(
      `import { Worker } from 'node:worker_threads';
      import { exitCodeOf, formatError } from '@cant/core';
      import pino from 'pino';
      const show = (error) => process.stdout.write(exitCodeOf(error) + ' ' + formatError(error));
      new Worker('./job.js').on('error', show);
      const error = await import('./job.js').catch((thrown) => thrown);
      for (const form of [error, structuredClone(error), JSON.parse(JSON.stringify(pino.stdSerializers.err(error)))]) show(form);`,
      { files: { 'job.js': job } },
    );
    expect(stdout).toBe('3 app.js: Unable to run the job: program returned 3 at job.js line 3\n'.repeat(4));
  });
});

test('setProgramName is $0, and onWarn(cluck) adds a backtrace', async () => {
  const { stderr } = await run(`import { cluck, onWarn, setProgramName, wcant } from '@cant/core';
    setProgramName('api'); onWarn(cluck);
    function load() { wcant('go'); }
    load();`);
  expect(stderr).toBe(
    'api: Unable to go at app.js line 3\n at app.js line 3.\n\tload() called at app.js line 4\n',
  );
});
