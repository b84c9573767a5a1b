import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, startCommand } from './support/processes.js';
import { ROOT } from './support/scratch.js';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8');
const PINO_PRETTY = join(ROOT, 'node_modules/pino-pretty/bin.js');
const example = (args, env) => startCommand(process.execPath, args, { cwd: join(ROOT, 'examples'), env });

describe.concurrent('the examples', () => {
  test('the demo shows each failure, and a summary', async () => {
    const { stdout, code } = await example(['../scripts/demo.js']).done;
    expect([code, stdout.match(/(?<=^\(exit )\d+/gm)]).toEqual([
      0,
      ['2', process.platform === 'linux' ? '98' : expect.any(String), '3', '255', '0', '0'],
    ]);
    expect(stdout).toContain('552 errors of 11 problems');
  });

  test('the README and its picture show what the two commands make of shop.log', () => {
    const [theirs, ours] = [PINO_PRETTY, CLI].map((script) =>
      execFileSync(process.execPath, [script], {
        input: readFileSync(join(ROOT, 'examples/shop.log')),
        env: { TZ: 'UTC' },
        encoding: 'utf8',
      }),
    );
    expect(README).toContain(`pino-pretty prints ${theirs.split('\n').length - 1} lines`);
    const picture = readFileSync(join(ROOT, 'docs/picture.svg'), 'utf8')
      .replace(/<title>.*|<[^>]+>/g, '')
      .replaceAll('&lt;', '<');
    const unwrapped = (text) => text.replace(/\s/g, '');
    expect(unwrapped(picture)).toBe(
      unwrapped(`$ pino-pretty < shop.log ${theirs} $ pino-cant < shop.log ${ours}`),
    );
  });

  test('count-lines', async () => {
    expect(await example(['count-lines.js', 'failures/child-exits.js', 'nope']).done).toMatchObject({
      stdout: '3 failures/child-exits.js\n',
      stderr: "count-lines: Unable to read 'nope': No such file or directory at count-lines.js line 12\n",
      code: 2,
    });
    expect(await example(['count-lines.js']).done).toMatchObject({
      stderr: 'Usage: count-lines FILE...\n',
      code: 255,
    });
  });

  test('core alone', async () => {
    const { stderr, code } = await example(['core-alone.js']).done;
    expect([stderr, code]).toEqual([expect.stringMatching(/^Can't renameSync.* line 7\.\n$/), 2]);
  });

  test('the service finishes a request that SIGTERM interrupts', async () => {
    const { child, printed, done } = example(['service.js'], { PORT: '0' });
    const address = /http:\/\/[\d.:]+/.exec(await printed('Server listening'))[0];
    expect((await fetch(`${address}/report`)).status).toBe(500);
    const slow = fetch(`${address}/slow`);
    await printed('/slow');
    child.kill('SIGTERM');
    expect(await (await slow).text()).toBe('done');
    const { stdout, signal } = await done;
    expect(stdout).toMatch(
      / ERROR \(\d+\): service: Unable to serve GET \/report: open 'report.csv': No such file or directory at service.js line \d+$/m,
    );
    expect([/: closed\n.*: Ended by SIGTERM in \d+ ms\n$/.test(stdout), signal]).toEqual([true, 'SIGTERM']);
  });
});
