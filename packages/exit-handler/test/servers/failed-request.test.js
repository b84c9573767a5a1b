import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { start } from '../../../../test/support/processes.js';
import { program } from '../program.js';

const CRASH = "fs.readFileSync('foo');";
const FOLLOWS_PROMISES = Number.parseInt(process.versions.node, 10) >= 24;

/** Crashes a server while another request is under way. Its timeout is longer than a test may take. */
async function crash(protocol, handler, bodyDelay = 0) {
  const body = `const fail = ${handler};
    const server = (await import('node:${protocol}')).createServer((request, response) => {
      if (request.url === '/crash') return fail(response, request);
      console.log('slow');
      handler.stopping.addEventListener('abort', () => setTimeout(() => response.end('slow'), 1500));
    });
    installCantExitHandler({ server, timeout: 600_000 });
    server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;
  const { printed, done } = start(program(body));
  const url = `http://127.0.0.1:${Number(await printed('\n'))}`;
  const session = protocol === 'http2' && http2.connect(url);
  const open = async (path) => {
    const request = session
      ? session.request({ ':path': path, ':method': 'POST' })
      : http.request(url + path, { method: 'POST' });
    if (bodyDelay === 0) request.end('body');
    else {
      request.flushHeaders?.();
      setTimeout(() => request.end('body'), bodyDelay);
    }
    return session ? request : (await once(request, 'response'))[0];
  };
  const get = (path) =>
    open(path)
      .then(text)
      .catch(() => '');
  const slow = get('/slow');
  await printed('slow');
  return [await get('/crash'), await slow, (await done).code];
}

describe.concurrent('the request whose handler threw is cut, and the others finish', () => {
  test.each([
    ['http', `() => { ${CRASH} }`],
    ['http', `(response) => { response.write('half'); ${CRASH} }`],
    ['http2', `() => { ${CRASH} }`],
  ])('%s: %s', async (protocol, handler) => {
    expect(await crash(protocol, handler)).toEqual(['', 'slow', 2]);
  });

  test.runIf(FOLLOWS_PROMISES).each([
    ['http', `async () => { ${CRASH} }`],
    ['http', `async () => { await sleep(10); ${CRASH} }`],
    ['http', `() => setTimeout(() => { ${CRASH} })`],
    ['http2', `async () => { await sleep(10); ${CRASH} }`],
  ])('%s: %s', async (protocol, handler) => {
    expect(await crash(protocol, handler)).toEqual(['', 'slow', 2]);
  });
});

describe.concurrent.each([
  ['http', 0],
  ['http', 100],
  ['http2', 100],
])('over %s, with a body that comes after %i ms, the request is cut', (protocol, bodyDelay) => {
  test.each(['end', 'data', 'readable'])('when its %s listener throws', async (event) => {
    const handler = `(_response, request) => request.resume().on('${event}', () => { ${CRASH} })`;
    expect(await crash(protocol, handler, bodyDelay)).toEqual(['', 'slow', 2]);
  });

  test.runIf(FOLLOWS_PROMISES)('when its async end listener rejects', async () => {
    const handler = `(_response, request) => request.resume().on('end', async () => { await sleep(10); ${CRASH} })`;
    expect(await crash(protocol, handler, bodyDelay)).toEqual(['', 'slow', 2]);
  });
});

test.concurrent.each([
  `(response) => { response.end('ok'); ${CRASH} }`,
  "(response) => { fs.promises.readFile('foo'); setTimeout(() => response.end('ok'), 100); }",
])('a request that is answered all the same is not cut: %s', async (handler) => {
  expect(await crash('http', handler)).toEqual(['ok', 'slow', 2]);
});
