import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { run, start } from '../../../../test/support/processes.js';
import { program } from '../program.js';

const PATIENT = '{ timeout: 600_000 }';
const HOOK = "handler.onCleanup(async () => { await sleep(300); console.log('done'); });";

/** Two workers run `worker`, and then the primary prints `ready` and runs `primary`. */
const cluster = (worker, primary = '') => `const cluster = (await import('node:cluster')).default;
  if (cluster.isPrimary) {
    cluster.on('exit', () => handler.stopping.aborted || console.log('respawn'));
    await Promise.all([cluster.fork(), cluster.fork()].map((one) => new Promise((up) => one.once('message', up))));
    console.log('ready'); ${primary}
  } else { ${worker} process.send('up'); }`;

describe.concurrent("a cluster's workers finish their hooks", () => {
  test.each([
    ['SIGTERM', 'the primary', 1],
    ['SIGINT', 'the group', -1],
  ])('after %s to %s', async (signal, _whom, sign) => {
    const { child, printed, done } = start(program(cluster(HOOK), PATIENT));
    await printed('ready');
    process.kill(sign * child.pid, signal);
    expect(await done).toMatchObject({ stdout: 'ready\ndone\ndone\n', stderr: '', signal });
  });

  test.each([
    ['handler.shutdown();', 0],
    ["fs.readFileSync('foo');", 2],
  ])("after the primary's %s", async (ending, code) => {
    expect(await run(program(cluster(HOOK, ending), PATIENT))).toMatchObject({
      stdout: 'ready\ndone\ndone\n',
      code,
    });
  });

  test("even if they use up a timeout as long as the primary's", async () => {
    const body = cluster(
      `handler.onStop(() => new Promise(() => {})); ${HOOK}`,
      'process.kill(process.pid);',
    );
    const { stdout, stderr } = await run(program(body, '{ timeout: 700, delay: 100 }'));
    expect([stdout, stderr.includes('every worker')]).toEqual(['ready\ndone\ndone\n', false]);
  });
});

test.concurrent('with a delay, SIGTERM to the whole group resets no request', async () => {
  const worker = `const server = (await import('node:http')).createServer((_request, response) => {
      console.log('asked');
      handler.onStop(() => sleep(1000).then(() => response.end('ok')));
    });
    installCantExitHandler({ server });
    await new Promise((up) => server.listen(0, '127.0.0.1', up));
    console.log('port=' + server.address().port + ';');`;
  const { child, printed, done } = start(program(cluster(worker), '{ timeout: 600_000, delay: 800 }'));
  const [, port] = /port=(\d+);/.exec(await printed('ready'));
  const response = once(http.get(`http://127.0.0.1:${port}`), 'response');
  await printed('asked');
  process.kill(-child.pid, 'SIGTERM');
  expect([await text((await response)[0]), await done]).toMatchObject([
    'ok',
    { stderr: '', signal: 'SIGTERM' },
  ]);
});

test.concurrent('a worker that will not stop is named', async () => {
  const body = cluster("process.on('SIGTERM', () => {});", 'handler.shutdown();');
  expect((await run(program(body, '{ timeout: 100 }'))).stderr).toMatch(
    /^app\.js: Unable to wait for every worker: the timeout came first\n {4}still open: child \d+ '.*app\.js'/,
  );
});
