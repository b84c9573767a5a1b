import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { start } from '../../../../test/support/processes.js';
import { program } from '../program.js';

const PATIENT = 'timeout: 600_000';
const WS = `const server = (await import('node:http')).createServer();
  const sockets = new (await import('ws')).WebSocketServer({ server });
  const closeSockets = () => { for (const socket of sockets.clients) socket.close(1001); };`;
const FASTIFY = `const app = (await import('fastify')).default(), { server } = app;
  const sockets = new (await import('ws')).WebSocketServer({ server });
  app.addHook('preClose', async () => { for (const socket of sockets.clients) socket.close(1001); });
  app.addHook('onClose', async () => { await sleep(20); console.log('closed'); });
  await app.ready();`;

async function serve(body, options) {
  const listen = `installCantExitHandler({ server, ${options} });
    server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;
  const started = start(program(`${body} ${listen}`));
  return { ...started, address: `127.0.0.1:${Number(await started.printed('\n'))}` };
}

async function withSocket(body, options) {
  const served = await serve(body, options);
  const socket = new WebSocket(`ws://${served.address}`);
  await once(socket, 'open');
  served.child.kill();
  return { ...served, socket, closeCode: once(socket, 'close').then(([code]) => code) };
}

describe.concurrent('a WebSocket', () => {
  test.each([
    ['a stop hook', `${WS} handler.onStop(closeSockets);`],
    ['a cleanup hook', `${WS} handler.onCleanup(closeSockets);`],
    ["Fastify's preClose", `${FASTIFY} handler.onCleanup(() => app.close());`],
  ])('is closed cleanly by %s', async (_name, body) => {
    const { closeCode, done } = await withSocket(body, PATIENT);
    expect([await closeCode, await done]).toMatchObject([1001, { stderr: '', signal: 'SIGTERM' }]);
  });

  test('that nobody closes works on after the hooks', async () => {
    const body = `${WS} sockets.on('connection', (socket) => socket.on('message', () => socket.send('pong')));
      handler.onCleanup(() => console.log('cleanup'));`;
    const { socket, printed, done } = await withSocket(body, PATIENT);
    await printed('cleanup');
    await new Promise((resolve) => setTimeout(resolve, 700));
    socket.send('ping');
    expect(String(await once(socket, 'message'))).toMatch(/^pong/);
    socket.close();
    expect(await done).toMatchObject({ stderr: '', signal: 'SIGTERM' });
  });

  test('is cut at the timeout, and a hook that waited for its server goes on', async () => {
    const body = `${WS} handler.onCleanup(async () => { await sleep(10); console.log('database closed'); });
      handler.onCleanup(() => new Promise((resolve) => server.close(resolve)));`;
    const { closeCode, done } = await withSocket(body, 'timeout: 600');
    const { stdout, stderr } = await done;
    expect([await closeCode, stdout]).toEqual([1006, expect.stringContaining('database closed')]);
    expect(stderr.match(/^\S.*/gm)).toEqual([
      'app.js: Unable to finish every request: 1 connection was cut at the timeout',
    ]);
  });
});

describe.concurrent.each([
  ['http', "response.writeHead(200, { 'Content-Type': 'text/event-stream' })"],
  ['http', "response.setHeader('content-type', 'text/event-stream; charset=utf-8')"],
  ['http2', "response.setHeader('content-type', 'text/event-stream')"],
])('an event stream of %s, by %s', (protocol, opening) => {
  test('holds the hooks for half of the timeout, and is theirs to end', async () => {
    const body = `let stream, hasWaited = false;
      const server = (await import('node:${protocol}')).createServer((_request, response) => { ${opening}; (stream = response).write('hello '); });
      handler.onStop(() => void setTimeout(() => { hasWaited = true; }, 1500));
      handler.onCleanup(() => stream.end('waited: ' + hasWaited));`;
    const { child, address, done } = await serve(body, 'timeout: 4000');
    const request =
      protocol === 'http' ? http.get(`http://${address}`) : http2.connect(`http://${address}`).request();
    const [response] = await once(request, 'response');
    child.kill();
    expect(await text(protocol === 'http' ? response : request)).toBe('hello waited: true');
    expect(await done).toMatchObject({ stderr: '', signal: 'SIGTERM' });
  });
});
