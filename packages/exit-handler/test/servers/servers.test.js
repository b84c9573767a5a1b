import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { run, shell, start } from '../../../../test/support/processes.js';
import { program } from '../program.js';

// The key and its certificate, in one text.
const PEM = execFileSync('openssl', 'req -x509 -newkey rsa:2048 -nodes -keyout - -subj /CN=test'.split(' '), {
  encoding: 'utf8',
  stdio: 'pipe',
});
const TLS = `{ key: ${JSON.stringify(PEM)}, cert: ${JSON.stringify(PEM)}, allowHTTP1: true }`;
const SERVERS = {
  http: "(await import('node:http')).createServer(answer)",
  https: `(await import('node:https')).createServer(${TLS}, answer)`,
  http2: "(await import('node:http2')).createServer(answer)",
  'secure http2': `(await import('node:http2')).createSecureServer(${TLS}, answer)`,
  fastify: `await (async (app) => { app.get('/*', (request, reply) => { answer(request.raw, reply.hijack().raw); }); await app.ready(); return app.server; })((await import('fastify')).default())`,
};

/** `/300` is answered after 300 ms. The hook prints how many requests began, and how many have not finished. */
async function serve(kind, options = 'timeout: 600_000') {
  const body = `let began = 0, open = 0;
    function answer(request, response) {
      began++; open++;
      if (request.url === '/big') return response.end(Buffer.alloc(3e7), () => open--);
      if (request.url === '/crash') setImmediate(() => fs.readFileSync('foo'));
      setTimeout(() => { open--; response.end('ok'); }, Number(request.url.slice(1)) || 300);
    }
    const server = ${SERVERS[kind]};
    installCantExitHandler({ server, ${options} }).onCleanup(() => console.log(began, open));
    server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;
  const { child, printed, done } = start(program(body));
  const port = Number(await printed('\n'));
  return { child, port, done: done.then((result) => ({ ...result, hook: result.stdout.split('\n')[1] })) };
}

function get(client, port, path, agent) {
  return new Promise((resolve, reject) => {
    client
      .get({ host: '127.0.0.1', port, path, agent, rejectUnauthorized: false }, resolve)
      .on('error', reject);
  });
}

describe.concurrent('under load, every request that was accepted is answered', () => {
  test.each([
    ['http', http],
    ['fastify', http],
    ['https', https],
    ['secure http2', https],
  ])('by %s', async (kind, client) => {
    const { child, port, done } = await serve(kind);
    let answered = 0;
    const keepAsking = async (_, index) => {
      const agent = new client.Agent({ keepAlive: true });
      try {
        for (;;) {
          await text(await get(client, port, `/${1 + (index % 7)}`, agent));
          if (++answered === 2000) child.kill();
        }
      } catch (error) {
        return error.code;
      }
    };
    const lastErrors = await Promise.all(Array.from({ length: 30 }, keepAsking));
    expect(new Set(lastErrors)).toEqual(new Set(['ECONNREFUSED']));
    expect(await done).toMatchObject({ hook: `${answered} 0`, stderr: '', signal: 'SIGTERM' });
  });
});

test.concurrent.each([
  ['http2', 'http'],
  ['secure http2', 'https'],
])('an %s stream finishes, and its session is closed', async (kind, scheme) => {
  const { child, port, done } = await serve(kind);
  const session = http2.connect(`${scheme}://127.0.0.1:${port}`, { rejectUnauthorized: false });
  const slow = text(session.request({ ':path': '/1500' }));
  await text(session.request({ ':path': '/1' }));
  child.kill();
  expect(await slow).toBe('ok');
  expect(await done).toMatchObject({ hook: '2 0', stderr: '', signal: 'SIGTERM' });
});

test.concurrent('an idle connection, and one that never asks, do not hold the ending', async () => {
  const { child, port, done } = await serve('fastify');
  const silent = connect(port, '127.0.0.1').on('error', () => {});
  await once(silent, 'connect');
  await text(await get(http, port, '/1', new http.Agent({ keepAlive: true })));
  child.kill();
  expect(await done).toMatchObject({ hook: '1 0', stderr: '' });
});

test.concurrent('a slow reader gets the whole of a response that has been ended', async () => {
  const { child, port } = await serve('http');
  const response = await get(http, port, '/big', new http.Agent({ keepAlive: true }));
  child.kill();
  await sleep(1000);
  expect((await text(response)).length).toBe(3e7);
});

test.concurrent('a crash lets a request finish', async () => {
  const { port, done } = await serve('http');
  expect(await text(await get(http, port, '/crash'))).toBe('ok');
  expect(await done).toMatchObject({ hook: '1 0', code: 2 });
});

test.concurrent('at the timeout the rest are cut, counted, and the hooks still run', async () => {
  const { child, port, done } = await serve('http', 'timeout: 300');
  const hung = [1, 2].map(() => get(http, port, '/600000').catch((error) => error.code));
  await sleep(200);
  await text(await get(http, port, '/1', false));
  child.kill();
  expect(await Promise.all(hung)).toEqual(['ECONNRESET', 'ECONNRESET']);
  expect(await done).toMatchObject({
    hook: '3 2',
    stderr: expect.stringMatching(
      /^app\.js: Unable to finish every request: 2 connections were cut at the timeout\n {4}still open: socket from 127\.0\.0\.1:\d+, socket from \S+\n$/,
    ),
  });
});

test.concurrent('during the delay it takes new connections', async () => {
  const { child, port, done } = await serve('http', 'delay: 3000');
  child.kill();
  await sleep(300);
  expect(await text(await get(http, port, '/1', false))).toBe('ok');
  expect(await done).toMatchObject({ hook: '1 0', signal: 'SIGTERM' });
});

describe.concurrent('the termination log', () => {
  const LINE = "app.js: Unable to open 'foo': No such file or directory at app.js line 2\n";
  const crash = (path) => program("fs.readFileSync('foo');", `{ terminationLog: '${path}' }`);

  test("gets a crash's line, in place of what it held", async () => {
    expect((await run(crash('last'), { files: { last: 'x'.repeat(200) } })).read('last')).toBe(LINE);
  });

  test.each(['no/folder', 'fifo', '/dev/full'])('changes nothing if it is %s', async (path) => {
    expect(await shell('mkfifo fifo; node app.js', { 'app.js': crash(path) })).toMatchObject({
      stderr: LINE,
      code: 2,
    });
  });
});

describe.concurrent("draining leaves a response's own headers as they are", () => {
  test.each([
    "writeHead(200, ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2'])",
    "writeHead(200, [['Set-Cookie', 'a=1'], ['Set-Cookie', 'b=2']])",
    "writeHead(200, { 'Set-Cookie': ['a=1', 'b=2'] })",
    "setHeader('Set-Cookie', ['a=1', 'b=2'])",
  ])('%s', async (call) => {
    const body = `const server = (await import('node:http')).createServer((_request, response) => {
        ${call.startsWith('setHeader') ? "response.setHeader('Connection', 'keep-alive');" : ''}
        handler.onStop(() => response.${call}.end());
        handler.shutdown();
      }).listen(0, '127.0.0.1', () => console.log(server.address().port));
      installCantExitHandler({ server });`;
    const { printed, done } = start(program(body));
    const agent = new http.Agent({ keepAlive: true });
    const { headers } = (await get(http, Number(await printed('\n')), '/', agent)).resume();
    expect([headers, await done]).toMatchObject([
      { 'set-cookie': ['a=1', 'b=2'], connection: 'close' },
      { stderr: '', code: 0 },
    ]);
  });
});

describe.concurrent("a socket that is passed in by server.emit('connection')", () => {
  /** A primary accepts each socket and sends it to a worker, whose request handler starts the worker's ending. */
  async function serveSticky(kind, respond, { timeout = 600_000, setUp = '' } = {}) {
    const body = `const cluster = (await import('node:cluster')).default;
      if (cluster.isPrimary) {
        const worker = cluster.fork().on('exit', () => process.exit());
        const front = (await import('node:net')).createServer({ pauseOnConnect: true }, (socket) => worker.send('socket', socket));
        worker.on('message', () => front.listen(0, '127.0.0.1', () => console.log(front.address().port)));
      } else {
        function answer(_request, response) { handler.onStop(() => { ${respond} }); process.kill(process.pid); }
        const server = ${SERVERS[kind]};
        installCantExitHandler({ server, timeout: ${timeout} }); ${setUp}
        process.on('message', (_message, socket) => { server.emit('connection', socket); socket.resume(); });
        process.send('ready');
      }`;
    const { printed, done } = start(program(body));
    return { port: Number(await printed('\n')), done };
  }

  test.each([
    ['http', http, ''],
    ['http', http, "await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));"],
    ['https', https, ''],
  ])('has its %s request finished', async (kind, client, setUp) => {
    const { port, done } = await serveSticky(kind, "setTimeout(() => response.end('ok'), 600);", { setUp });
    expect([await text(await get(client, port, '/')), (await done).stderr]).toEqual(['ok', '']);
  });

  test('is cut at the timeout, and counted once', async () => {
    const { port, done } = await serveSticky('https', '', { timeout: 500 });
    await expect(get(https, port, '/')).rejects.toThrow();
    expect((await done).stderr).toContain('1 connection was cut at the timeout');
  });
});
