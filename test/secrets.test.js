import { describe, expect, test } from 'vitest';
import { program } from '../packages/exit-handler/test/program.js';
import { run } from './support/processes.js';

const SERVERS = {
  Express: `const logger = pino(options);
    const { req, res } = pino.stdSerializers;
    const app = express().use(pinoHttp({ logger, wrapSerializers: false, serializers: { req, res } })).get('/pay', charge);
    app.use((error, request, response, next) => { response.err = error; response.sendStatus(502); });
    const server = await listening(app.listen(0, '127.0.0.1'));`,
  Fastify: `const app = Fastify({ logger: options }).get('/pay', charge), logger = app.log, { server } = app;
    await app.listen({ host: '127.0.0.1', port: 0 });`,
};

/** It fails one request on a gateway that answers 503, and then crashes on the same. `charge` is at line 2. */
const service = (
  server,
  redact,
  format,
) => `import axios from 'axios'; import express from 'express'; import Fastify from 'fastify'; import pino from 'pino'; import pinoHttp from 'pino-http'; import { once } from 'node:events'; import { createServer } from 'node:http'; import { installCantExitHandler } from '@cant/exit-handler'; import { withCant } from '@cant/pino-transport';
  async function charge() { try { await axios.post(gateway + '/charges?key=SECRET', { card: 'SECRET' }, { headers: { authorization: 'Bearer SECRET' }, proxy: false }); } catch (cause) { throw Object.assign(new Error('Payment failed', { cause }), { ssn: 'SECRET' }); } }
  async function listening(server) { await once(server, 'listening'); return server; }
  const urlOf = (server) => 'http://127.0.0.1:' + server.address().port;
  const gateway = urlOf(await listening(createServer((request, response) => response.writeHead(503).end('SECRET')).listen(0, '127.0.0.1')));
  const options = withCant({ redact: ${JSON.stringify(redact)}, transport: { target: '@cant/pino-transport', options: { others: 'hide', format: '${format}' } } });
  ${SERVERS[server]}
  installCantExitHandler({ logger, server, terminationLog: 'last' });
  await fetch(urlOf(server) + '/pay', { headers: { authorization: 'Bearer SECRET', cookie: 'SECRET' } });
  await new Promise((resolve) => setTimeout(resolve, 50));
  await charge();`;

describe.concurrent.each(Object.keys(SERVERS))('%s wraps an axios failure', (server) => {
  const TYPICAL = ['req.headers.authorization', 'req.headers.cookie', 'err.ssn'];

  test.each([
    ['line', TYPICAL, true],
    ['json', TYPICAL, true],
    ['line', [...TYPICAL, 'err.config'], false],
    ['json', [...TYPICAL, 'err.config'], false],
  ])('as %s, with redact: %j', async (format, redact, hasUrl) => {
    const { stdout, stderr, read, code } = await run(service(server, redact, format));
    expect([stdout + stderr + read('last'), code]).toEqual([expect.not.stringContaining('SECRET'), 255]);
    const records = stdout.split('\n').filter((line) => /^\S/.test(line));
    const logged = records.map((line) => (format === 'json' ? JSON.parse(line).cant.line : line));
    const lines = [...logged.slice(0, 2), stderr.split('\n')[0], read('last').trim()];
    expect(lines).toEqual(Array(4).fill(expect.stringMatching(/status code 503 at app\.js line 2$/)));
    expect(lines.map((line) => /POST http:\/\/127\.0\.0\.1:\d+\/charges\b/.test(line))).toEqual(
      Array(4).fill(hasUrl),
    );
  });
});

describe.concurrent('a crash shows only what its logger would store', () => {
  const crash =
    "throw Object.assign(new Error('no entry for MARK1'), { code: 'ENOENT', ssn: 'MARK2', shelf: 7 });";
  const scrub = '(text) => text.replace(/MARK\\d/g, "x")';

  // biome-ignore format: one case a line
  test.each([
    ['paths', "pino({ redact: ['err.ssn', 'err.message', 'err.stack'] })"],
    ["a child's paths", "pino().child({}, { redact: ['*.ssn', '*.message', '*.stack'] })"],
    ['a path that removes the error', "pino({ redact: { paths: ['err'], remove: true } })"],
    ['a serializer', "pino({ serializers: { err: ({ code }) => ({ code, message: 'hidden' }) } })"],
    ['a serializer, under another key', "pino({ errorKey: 'error', nestedKey: 'in', serializers: { err: ({ code }) => ({ code }) } })"],
    ['a serializer that throws', 'pino({ serializers: { err: (error) => error.no.such } })'],
    ['a silent logger', "pino({ level: 'silent', redact: ['err'] })"],
    ['a streamWrite hook', `pino({ hooks: { streamWrite: ${scrub} } })`],
  ])('with %s', async (_name, logger) => {
    const { stdout, stderr, read, code } = await run(program(crash, `{ logger: ${logger}, terminationLog: 'last' }`));
    expect(stdout + stderr + read('last')).not.toContain('MARK');
    expect([stderr.split('\n')[0], code]).toEqual([read('last').trim(), 2]);
    expect(stderr).toMatch(/^app\.js: Unable to continue/);
  });

  const censor = '{ paths: ["err.ssn"], censor() { throw new Error("no"); } }';

  test.each([
    ['a censor', `pino({ redact: ${censor} })`],
    ['a serializer', 'pino({ serializers: { err: (error) => error.no.such } })'],
    ['a censor, under withCant', `pino(withCant({ redact: ${censor} }))`],
  ])('if %s throws, the line and the record keep the class and the location', async (_name, logger) => {
    const body = `import { withCant } from '@cant/pino-transport'; const secret = 'MARK';
      throw Object.assign(new RangeError(secret), { ssn: secret });`;
    const { stdout, stderr } = await run(program(body, `{ logger: ${logger} }`));
    expect(stdout + stderr).not.toContain('MARK');
    expect(stderr).toMatch(
      /^app\.js: Unable to continue: RangeError: the logger failed .* at app\.js line \d+$/m,
    );
    expect(JSON.parse(stdout.split('\n')[0])).toMatchObject({ level: 60, error: { type: 'RangeError' } });
  });

  test('a wildcard path that meets a fetch Response loses nothing', async () => {
    const body = "throw Object.assign(new RangeError('No stock'), { shelf: 7, response: new Response('') });";
    const { stdout, stderr } = await run(
      program(body, "{ logger: pino({ redact: ['*.*.headers.authorization'] }) }"),
    );
    expect(stderr).toMatch(/RangeError: No stock at app\.js line \d+\n {4}shelf=7/);
    expect(JSON.parse(stdout.split('\n')[0]).err).toMatchObject({ message: 'No stock', shelf: 7 });
  });

  test("a cleanup hook sees the error's headers as they were", async () => {
    const body = `const error = Object.assign(new Error('x'), { headers: { authorization: 'mine' }, config: { data: 1 } });
      handler.onCleanup(() => console.error('header:', error.headers.authorization));
      throw error;`;
    const { stderr } = await run(
      program(body, "{ logger: pino({ redact: ['err.config.data', '*.headers.authorization'] }) }"),
    );
    expect(stderr).toContain('header: mine');
  });

  test("a later crash goes through the logger's formatter too", async () => {
    const logger =
      'pino({ formatters: { log: ({ err, ...rest }) => ({ ...rest, err: err && { message: err.message } }) } })';
    const body =
      "for (const name of ['a', 'b']) Promise.reject(Object.assign(new Error(name), { ssn: 'MARK' }));";
    const { stderr } = await run(program(body, `{ logger: ${logger} }`));
    expect([stderr.match(/Unable to continue: [ab]/g).length, stderr.includes('MARK')]).toEqual([2, false]);
  });

  test("and so does a hook's error", async () => {
    const body = `handler.onCleanup(() => { ${crash} });`;
    const { stderr } = await run(program(body, "{ logger: pino({ redact: ['err.ssn'] }) }"));
    expect([stderr.includes('shelf=7'), stderr.includes('MARK2')]).toEqual([true, false]);
  });

  test.each([
    ['', false],
    ['facts: true', true],
  ])('with another kind of logger and %j, facts show: %s', async (option, shows) => {
    const { stderr } = await run(program(crash, `{ logger: { fatal() {} }, ${option} }`));
    expect(stderr.includes('shelf=7')).toBe(shows);
  });
});
