import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { run } from '../../../../test/support/processes.js';
import { program } from '../program.js';

test("at a timeout, stderr and the record name a socket's peer and a child's command", async () => {
  const database = createServer((socket) => socket.on('error', () => {})).listen(0, '127.0.0.1');
  await once(database, 'listening');
  const { port } = database.address();
  const body = `const { connect } = await import('node:net'), { spawn } = await import('node:child_process');
    await Promise.all([1, 2].map(() => new Promise((up) => connect(${port}, '127.0.0.1', up))));
    spawn('sleep', ['3'], { stdio: 'ignore' }); spawn('sleep 3 && true -p hunter2', { shell: true, stdio: 'ignore' });
    handler.onCleanup(() => new Promise(() => {})); handler.shutdown();`;
  const { stdout, stderr } = await run(program(body, '{ logger: pino(), timeout: 200 }'));
  database.close();
  const { stillOpen } = JSON.parse(stdout).cantEnding;
  expect(stillOpen.map((text) => text.replace(/child \d+/, 'child')).sort()).toEqual([
    "child 'sleep 3 …'",
    "child 'sleep 3'",
    `socket to 127.0.0.1:${port} (2)`,
  ]);
  expect(stderr.split('\n')[1]).toBe(`    still open: ${stillOpen.join(', ')}`);
});
