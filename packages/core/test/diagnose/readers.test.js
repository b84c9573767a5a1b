import { exec, execFileSync, execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { promises as fs } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { exitCodeOf, formatError, orCant } from '@cant/core';
import axios from 'axios';
import { execa, execaSync } from 'execa';
import pino from 'pino';
import { x } from 'tinyexec';
import { afterAll, expect, test } from 'vitest';
import { $ } from 'zx';

async function listening(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return [server, `127.0.0.1:${server.address().port}`];
}

const [server, open] = await listening((request, response) => {
  if (request.url !== '/slow') response.writeHead(503).end();
});
const [gone, closed] = await listening();
const closedPort = gone.address().port;
gone.close();
afterAll(() => server.close().closeAllConnections());

const emitted = async (emitter) => {
  throw (await once(emitter, 'error'))[0];
};
const twoAddresses = (_host, _options, callback) =>
  callback(
    null,
    ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 })),
  );
const secret = { headers: { authorization: 'Bearer secret' }, proxy: false };
const fetchOk = async (url) => {
  const response = await fetch(url);
  throw Object.assign(new Error('bad response'), { response });
};

// biome-ignore format: one case a line
const RAISED = [
  ['a missing file', () => fs.readFile('/no/file'), "open '/no/file': No such file or directory", 2],
  ['a copy', () => fs.copyFile('/no/a', '/no/b'), "copy '/no/a' to '/no/b': No such file or directory", 2],
  ['a port in use', () => emitted(createServer().listen(server.address().port, '127.0.0.1')), `listen on ${open}: Address already in use`, 98],
  ['a refused connection', () => emitted(connect(closedPort, '127.0.0.1')), `connect to ${closed}: Connection refused`, 111],
  ['a missing socket', () => emitted(connect('/no/socket')), "connect to '/no/socket': No such file or directory", 2],
  ['two addresses', () => emitted(connect({ host: 'db', port: closedPort, lookup: twoAddresses, autoSelectFamily: true })), `connect to ${closed} or 127.0.0.2:${closedPort}: Connection refused`, 111],
  ['zlib', () => gunzipSync(Buffer.from('plain text')), 'continue: incorrect header check', 255],
  ['execSync', () => execSync('exit 3'), "run 'exit 3': program returned 3", 3],
  ['exec', () => promisify(exec)('exit 4'), "run 'exit 4': program returned 4", 4],
  ['a script of two lines', () => execSync('echo no >&2\nexit 2', { stdio: 'pipe' }), "run 'echo no >&2\\nexit 2': program returned 2", 2],
  ['too much output', () => promisify(exec)('yes', { maxBuffer: 9 }), "run 'yes': RangeError: stdout maxBuffer length exceeded", 255],
  ['a killed child', () => execSync('kill -9 $$'), "run 'kill -9 $$': program died with signal 9", 255],
  ['a slow child', () => execSync('exec sleep 5', { timeout: 50 }), "run 'exec sleep 5': program timed out", 110],
  ['a missing command', () => execFileSync('no-such-tool'), "run 'no-such-tool': No such file or directory", 2],
  ['spawn', () => emitted(spawn('no-such-tool')), "run 'no-such-tool': No such file or directory", 2],
  ['execa', () => execa('sh', ['-c', 'exit 5']), "run 'sh -c exit 5': program returned 5", 5],
  ['execa, missing', () => execaSync('no-such-tool'), "run 'no-such-tool': No such file or directory", 2],
  ['zx', () => $({ quiet: true })`exit 6`, 'run a command: program returned 6', 6],
  ['fetch', () => fetch(`http://${closed}/`), `connect to ${closed}: Connection refused`, 111],
  ['axios, refused', () => axios.get(`http://${closed}/a?token=1`, secret), `GET http://${closed}/a: Connection refused`, 111],
  ['axios, a status', () => axios.post(`http://${open}/pay`, {}, secret), `POST http://${open}/pay: AxiosError: Request failed with status code 503`, 255],
  ['axios, slow', () => axios.get(`http://${open}/slow`, { ...secret, timeout: 50 }), `GET http://${open}/slow: AxiosError: timeout of 50ms exceeded`, 103],
];

const sentence = (error) =>
  formatError(error, { program: 'p' })
    .split('\n')[0]
    .replace(/ at \S+ line \d+$/, '');
const failureOf = async (work) => {
  try {
    await work();
  } catch (error) {
    return { error };
  }
};

test.runIf(process.platform === 'linux').each(RAISED)(
  '%s, live and logged',
  async (_name, work, expected, code) => {
    const { error } = await failureOf(work);
    const records = [];
    pino({}, { write: (line) => records.push(JSON.parse(line)) }).error(error);
    for (const form of [error, records[0].err]) {
      expect([sentence(form), exitCodeOf(form)]).toEqual([`p: Unable to ${expected}`, code]);
      expect(formatError(form)).not.toMatch(/secret|token/);
    }
  },
);

test("an error that carries fetch's response", async () => {
  const { error } = await failureOf(() => fetchOk(`http://${open}/a?token=1`));
  expect(sentence(error)).toBe(
    `p: Unable to continue: bad response: fetch http://${open}/a: server returned 503 Service Unavailable`,
  );
});

test("a failed child's last line of stderr goes under the line", async () => {
  const script = 'echo first >&2; echo "disk full" >&2; exit 3';
  const works = [
    () => execSync(script, { stdio: 'pipe' }),
    () => execa('sh', ['-c', script]),
    () => $({ quiet: true })`sh -c ${script}`,
  ];
  const failures = [...(await Promise.all(works.map(failureOf))), { error: spawnSync('sh', ['-c', script]) }];
  for (const { error } of failures)
    expect(formatError(error).split('\n')[1]).toMatch(/^ {4}stderr="disk full"(?: |$)/);
});

// biome-ignore format: one case a line
test.each([
  ['got', { name: 'HTTPError', message: 'Request failed with status code 503 (Service Unavailable): GET http://h/a?token=1' }, 'GET http://h/a: HTTPError: Request failed with status code 503 (Service Unavailable)'],
  ['node-fetch, refused', { code: 'ECONNREFUSED', message: 'request to http://h/a?token=1 failed, reason: connect ECONNREFUSED 10.0.0.1:80' }, 'fetch http://h/a: Connection refused'],
  ['node-fetch, no address', { code: 'ENOTFOUND', message: 'request to http://h/a failed, reason: getaddrinfo ENOTFOUND h' }, 'fetch http://h/a: Name or service not known'],
  ['node-fetch, a bad certificate', { message: 'request to https://h/a failed, reason: self-signed certificate' }, 'fetch https://h/a: self-signed certificate'],
  ['superagent', { message: 'Not Found', status: 404, response: { status: 404, req: { method: 'GET', url: 'http://h/a?token=1' } } }, 'GET http://h/a: server returned 404 Not Found'],
])('the shape that %s gives its errors', (_name, error, expected) => {
  expect(sentence(error)).toBe(`p: Unable to ${expected}`);
});

// As Node words it; asking a real resolver would leave the machine.
test('a name that does not resolve', () => {
  const error = {
    message: 'getaddrinfo EAI_AGAIN db.internal',
    code: 'EAI_AGAIN',
    errno: -3001,
    syscall: 'getaddrinfo',
    hostname: 'db.internal',
  };
  expect([sentence(error), exitCodeOf(error)]).toEqual([
    "p: Unable to resolve 'db.internal': Temporary failure in name resolution",
    255,
  ]);
});

test("a flattened child has lost its exit code, and its wrapper's words are not the reason", async () => {
  const { error: cause } = await failureOf(() => execSync('exit 3'));
  const flattened = pino.stdSerializers.err(new Error('deploy failed', { cause }));
  expect(sentence(flattened)).toBe("p: Unable to complete deploy: run 'exit 3': program failed");
});

test("a database's failed command is no child", () => {
  const message = 'Command failed with error 13 (Unauthorized): not authorized';
  expect(sentence(new Error(message))).toBe(`p: Unable to continue: ${message}`);
});

test("tinyexec's error gives its child's code, live and serialized", async () => {
  const error = await x('sh', ['-c', 'exit 3'], { throwOnError: true }).then(null, (thrown) => thrown);
  expect([error, pino.stdSerializers.err(error)].map(exitCodeOf)).toEqual([3, 3]);
  expect(formatError(error)).toContain(`Unable to run 'sh -c "exit 3"': program returned 3`);
});

test("orCant tells tinyexec's killed child from one that ended well", async () => {
  await expect(orCant(x('sh', ['-c', 'kill -9 $$']), 'build')).rejects.toThrow(
    'Unable to build: program was killed',
  );
  expect(await orCant(x('true'), 'build')).toMatchObject({ exitCode: 0 });
});
