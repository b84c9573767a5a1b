import { describe, expect, test } from 'vitest';
import { run, start } from '../../../../test/support/processes.js';
import { HOOK, program } from '../program.js';
import { OPENTELEMETRY, startCollector, tracingEnv } from '../telemetry.js';

const TERM = 'stayAlive(); process.kill(process.pid);';
// OpenTelemetry's preload instruments only what is loaded with `require`.
const SERVER = `const server = (await import('node:module')).createRequire(import.meta.url)('http')
  .createServer((_request, response) => response.end('ok'));`;
const LISTEN = "server.listen(0, '127.0.0.1', () => console.log('port=' + server.address().port));";
const WARNING =
  'app.js: warning: still running 5 seconds after SIGTERM, which the exit handler left to another listener. ' +
  'To shut down regardless, pass shareSignals: true to installCantExitHandler.\n';

async function serveTraced(body, env) {
  const started = start(program(`${SERVER} ${body} ${LISTEN}`), { flags: OPENTELEMETRY, env });
  const [, port] = /port=(\d+)/.exec(await started.printed('port='));
  return { ...started, get: async () => (await fetch(`http://127.0.0.1:${port}`)).text() };
}

describe.concurrent('with shareSignals', () => {
  const SHARED = '{ shareSignals: true, timeout: 600_000 }';

  test("SIGTERM runs the hooks beside OpenTelemetry's listener, which gets its spans out", async () => {
    const collector = await startCollector({ answerAfterMs: 300 });
    const body = `installCantExitHandler({ server, logger: pino(), ...${SHARED} }); ${HOOK}`;
    const { child, get, done } = await serveTraced(body, tracingEnv(collector.url));
    await get();
    child.kill('SIGTERM');
    expect(await done).toMatchObject({
      stdout: expect.stringMatching(/hook undefined SIGTERM undefined\ndone\n.*"Ended by SIGTERM/),
      signal: 'SIGTERM',
    });
    expect(collector.close()).toContain('"name":"GET"');
  });

  test('the server goes on for the delay', async () => {
    const body = `installCantExitHandler({ server, shareSignals: true, delay: 600_000 });
      handler.stopping.onabort = () => console.log('stopping');`;
    const { child, printed, get } = await serveTraced(body, tracingEnv());
    child.kill('SIGTERM');
    await printed('stopping');
    expect(await get()).toBe('ok');
    child.kill('SIGKILL');
  });

  test('another listener is called once, and has time to finish', async () => {
    const body = `process.on('SIGTERM', async () => { console.log('other'); await sleep(300); console.log('finished'); });`;
    expect(await run(program(body + TERM, SHARED))).toMatchObject({
      stdout: 'ready\nother\nfinished\n',
      stderr: '',
      signal: 'SIGTERM',
    });
  });

  test.each([
    ['3', "(await import('signal-exit3')).default"],
    ['4', "(await import('signal-exit')).onExit"],
  ])("a callback of signal-exit %s still runs at the end, as execa's must", async (_version, onExit) => {
    const body = `${onExit}(() => console.log('last')); process.on('SIGTERM', () => console.log('other'));`;
    expect(await run(program(body + TERM, SHARED))).toMatchObject({
      stdout: 'ready\nother\nlast\n',
      signal: 'SIGTERM',
    });
  });

  test('a second signal ends the process at once', async () => {
    const body = `process.on('SIGTERM', () => {}); setInterval(() => process.kill(process.pid), 700);
      handler.onCleanup(() => new Promise(() => {}));`;
    expect(await run(program(body, SHARED))).toMatchObject({
      stderr: expect.stringContaining('a second SIGTERM came first'),
      signal: 'SIGTERM',
    });
  });

  test('a signal that is not in `signals` is still left to its listener', async () => {
    const body = `${HOOK} process.on('SIGTERM', () => setTimeout(() => handler.shutdown(3), 50)); ${TERM}`;
    expect((await run(program(body, "{ shareSignals: true, signals: ['SIGINT'] }"))).code).toBe(3);
  });
});

describe.concurrent('without shareSignals', () => {
  // This timer starts after the handler's, so it also fires after it.
  const EXIT_LATER = "process.on('SIGTERM', () => setTimeout(() => process.exit(3), 5200));";

  test("OpenTelemetry's listener leaves the server running, and one warning names the option", async () => {
    const { child, get, done } = await serveTraced(
      `installCantExitHandler({ server }); ${EXIT_LATER}`,
      tracingEnv(),
    );
    child.kill('SIGTERM');
    expect(await get()).toBe('ok');
    child.kill('SIGTERM');
    expect(await done).toMatchObject({ stderr: WARNING, code: 3 });
  });

  test.each([
    [
      'has closed its server',
      `${SERVER} ${LISTEN} await sleep(50); process.on('SIGTERM', () => server.close());`,
      '{}',
    ],
    ['has set shareSignals to false', '', '{ shareSignals: false }'],
  ])('a slow program that %s gets no warning', async (_name, body, options) => {
    const source = program(`handler.onCleanup(() => {}); ${body} ${EXIT_LATER} ${TERM}`, options);
    expect(await run(source)).toMatchObject({ stderr: '', code: 3 });
  });
});
