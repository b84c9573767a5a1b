import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { OPENTELEMETRY, startCollector, tracingEnv } from '../packages/exit-handler/test/telemetry.js';
import { run, shell, start } from './support/processes.js';
import { ROOT } from './support/scratch.js';
import { programsOf, snippetsOf } from './support/snippets.js';

const [shared, ...snippets] = snippetsOf('docs/recipes.md');
const tested = new Set();

/** The snippets under a heading. One that listens gets any free port. */
function recipe(heading) {
  const found = snippets.filter((snippet) => snippet.heading.startsWith(heading));
  for (const snippet of found) tested.add(snippet);
  return found.map(({ code }) =>
    code.replaceAll('.listen(3000)', ".listen(0, '127.0.0.1').on('listening', announce)"),
  );
}

const PRELUDE = `import { readFileSync } from 'node:fs';
  ${shared.code}
  function announce() { console.log('port=' + this.address().port + ';'); }
  function report() { try { readFileSync('report.csv'); } catch (cause) { throw new Error('No report', { cause }); } }`;
const FAILURE = /open 'report.csv'.*: No such file or directory at app\.[jt]s line \d+/;

/** Starts a server, does `use` with its port, and sends SIGTERM. */
async function serve(source, use, options) {
  const { child, printed, done } = start(`${PRELUDE}\n${source}`, options);
  const [, port] = /port=(\d+);/.exec(await printed('port='));
  const result = await use(port);
  child.kill('SIGTERM');
  return { result, ...(await done) };
}

const getReport = async (port) => (await fetch(`http://127.0.0.1:${port}/report`)).status;
const SERVED = { result: 500, stdout: expect.stringMatching(FAILURE), signal: 'SIGTERM' };

describe.concurrent('the recipes', () => {
  const [fastify] = recipe('Fastify');
  test('Fastify', async () => {
    const source = `import Fastify from 'fastify'; ${fastify}
      app.server.on('listening', announce);
      await app.get('/report', report).listen({ host: '127.0.0.1', port: 0 });`;
    expect(await serve(source, getReport)).toMatchObject(SERVED);
  });

  const [express] = recipe('Express');
  test('Express', async () => {
    const source = `import express from 'express'; import pinoHttp from 'pino-http'; const app = express();
      ${express.replace(/\/\/ …your routes.*/, "app.get('/report', report);")}`;
    expect(await serve(source, getReport)).toMatchObject(SERVED);
  });

  const [nest] = recipe('NestJS');
  const NEST = `import 'reflect-metadata'; import { Controller, Get, Module } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core'; import { Logger, LoggerModule } from 'nestjs-pino';`;
  const WITH_TSX = {
    name: 'app.ts',
    flags: ['--import', 'tsx'],
    files: { 'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }' },
  };
  test('NestJS', async () => {
    const source = `${NEST} @Controller() class Reports { @Get('report') get() { report(); } }
      ${nest.replace('@Module({', '@Module({ controllers: [Reports],')}
      app.getHttpServer().on('listening', announce);
      await app.listen(0, '127.0.0.1');`;
    expect(await serve(source, getReport, WITH_TSX)).toMatchObject(SERVED);
  });

  test('NestJS, with a database that is down at boot', async () => {
    const source = `${PRELUDE} ${NEST} import { once } from 'node:events'; import net from 'node:net';
      const stopped = net.createServer().listen(0, '127.0.0.1');
      await once(stopped, 'listening');
      const { port } = stopped.address();
      await once(stopped.close(), 'close');
      const database = { provide: 'database', useFactory: () => once(net.connect(port, '127.0.0.1'), 'connect') };
      ${nest.replace('@Module({', '@Module({ providers: [database],')}`;
    expect(await run(source, WITH_TSX)).toMatchObject({
      stderr: expect.stringMatching(/^api: Unable to connect to 127\.0\.0\.1:\d+: Connection refused/m),
      stdout: expect.stringContaining('FATAL'),
      code: constants.errno.ECONNREFUSED,
    });
  });

  const [sharing, ownSdk] = recipe('OpenTelemetry');
  // OpenTelemetry instruments only what is loaded with `require`.
  const TRACED_SERVER = `import { createRequire } from 'node:module'; const logger = pino(options);
    const server = createRequire(import.meta.url)('http').createServer().listen(0, '127.0.0.1').on('listening', announce);`;

  test("OpenTelemetry's register", async () => {
    const collector = await startCollector();
    const source = `${TRACED_SERVER} server.on('request', (_request, response) => response.end()); ${sharing}`;
    const { stdout, signal } = await serve(source, getReport, {
      flags: OPENTELEMETRY,
      env: tracingEnv(collector.url),
    });
    expect([stdout, signal, collector.close()]).toEqual([
      expect.stringContaining('Ended by SIGTERM'),
      'SIGTERM',
      expect.stringContaining('/report'),
    ]);
  });

  test("OpenTelemetry's SDK, with a request that finishes after the signal", async () => {
    const collector = await startCollector();
    const tracing = `import { NodeSDK } from '@opentelemetry/sdk-node'; import { installCantExitHandler } from '@cant/exit-handler';
      import { getNodeAutoInstrumentations } from '@opentelemetry/auto-instrumentations-node'; ${ownSdk}`;
    const source = `${PRELUDE} ${TRACED_SERVER} const handler = installCantExitHandler({ logger, server });
      server.on('request', (_request, response) => { handler.onStop(() => response.end()); process.kill(process.pid); });`;
    const files = { 'tracing.js': tracing };
    const { printed, done } = start(source, {
      files,
      flags: ['--import', './tracing.js'],
      env: tracingEnv(collector.url),
    });
    const status = await getReport(/port=(\d+);/.exec(await printed('port='))[1]);
    expect([status, (await done).signal, collector.close()]).toEqual([
      200,
      'SIGTERM',
      expect.stringContaining('/report'),
    ]);
  });

  const [logger, instrumentation] = recipe('Next.js');
  test('Next.js, with its hook called as Next calls it', async () => {
    const files = { 'lib/logger.js': logger, 'instrumentation.js': instrumentation };
    const source = `${PRELUDE} import { onRequestError } from './instrumentation.js';
      try { report(); } catch (error) { await onRequestError(error, { method: 'GET', path: '/report' }); }`;
    const { stdout } = await run(source, { files, env: { NEXT_RUNTIME: 'nodejs' } });
    expect(stdout).toContain('web: Unable to serve GET /report');
  });

  const [sentry] = recipe('Sentry');
  test('Sentry', async () => {
    const source = `${PRELUDE} import * as Sentry from '@sentry/node'; const logger = pino(options);
      Sentry.init({ enabled: false }); ${sentry} report();`;
    expect(await run(source)).toMatchObject({ stderr: expect.stringMatching(FAILURE), code: 2 });
  });

  const SERVER = `import { createServer } from 'node:http';
    const logger = pino(options), server = createServer().listen(0, '127.0.0.1').on('listening', announce);`;

  const [webSockets] = recipe('WebSockets');
  test('WebSockets', async () => {
    const source = `import { WebSocketServer } from 'ws'; ${SERVER} ${webSockets}`;
    const { result, stderr } = await serve(source, async (port) => {
      const socket = new WebSocket(`ws://127.0.0.1:${port}`);
      await once(socket, 'open');
      return { closed: once(socket, 'close') };
    });
    expect([(await result.closed)[0], stderr]).toEqual([1001, '']);
  });

  const [streams] = recipe('Event streams');
  test('event streams', async () => {
    const source = `${SERVER} ${streams} server.on('request', (_request, response) => openStream(response));`;
    const { result, stderr } = await serve(source, (port) => fetch(`http://127.0.0.1:${port}`));
    expect([await result.text(), stderr]).toEqual(['', '']);
  });

  const [queue] = recipe('A queue worker');
  test("a queue worker, with an object in BullMQ's place", async () => {
    const source = `${SERVER} const database = { close: () => console.log('database closed') };
      const worker = { close: () => new Promise((done) => setTimeout(() => done(console.log('job done')), 50)) };
      ${queue}`;
    expect((await serve(source, () => {})).stdout).toMatch(/job done\ndatabase closed\n/);
  });

  const [readiness] = recipe('Kubernetes');
  test('readiness', async () => {
    const source = `import express from 'express'; const app = express(); ${SERVER}
      server.on('request', app); ${readiness.replace('5000', '600_000')}
      handler.stopping.onabort = () => console.log('stopping');`;
    const { child, printed } = start(`${PRELUDE}\n${source}`);
    const [, port] = /port=(\d+);/.exec(await printed('port='));
    const ask = async () => (await fetch(`http://127.0.0.1:${port}/ready`)).status;
    const before = await ask();
    child.kill('SIGTERM');
    await printed('stopping');
    expect([before, await ask()]).toEqual([200, 503]);
    child.kill('SIGKILL');
  });

  const [pm2, byMessage] = recipe('pm2');
  test("pm2's message", async () => {
    const files = { 'api.js': `${PRELUDE} const logger = pino(options); ${byMessage} process.send('up');` };
    const source = `import { fork } from 'node:child_process';
      const api = fork('api.js').on('message', () => api.send('shutdown'));`;
    expect((await run(source, { files })).stdout).toContain('Ended by handler.shutdown with exit code 0');
  });

  test("pm2's logger", async () => {
    const source = `${PRELUDE} ${pm2} try { report(); } catch (error) { logger.error(error); }`;
    expect((await run(source)).stdout).toMatch(FAILURE);
  });

  const [cluster] = recipe('node:cluster');
  test('a cluster', async () => {
    const source = `import cluster from 'node:cluster'; import { createServer } from 'node:http';
      const logger = pino(options), respond = (request, response) => response.end(); ${cluster}`;
    expect(await serve(source, getReport)).toMatchObject({ result: 200, signal: 'SIGTERM' });
  });

  const [inTest] = recipe('Jest');
  test('a line in a test', async () => {
    const source = `${PRELUDE} ${inTest} try { report(); } catch (error) { logger.error(error); }
      console.error(text);`;
    expect(await run(source)).toMatchObject({ stdout: '', stderr: expect.stringMatching(FAILURE) });
  });

  const [before, after] = recipe('From close-with-grace')[0].split('// After');
  test.each([
    ['close-with-grace', before],
    ['the handler in its place', after],
  ])('%s', async (_name, snippet) => {
    const source = `import closeWithGrace from 'close-with-grace'; import Fastify from 'fastify';
      const app = Fastify(), logger = pino(options), database = { close: () => console.log('database closed') };
      ${snippet}
      app.server.on('listening', announce);
      await app.listen({ host: '127.0.0.1', port: 0 });`;
    expect((await serve(source, getReport)).stdout).toContain('database closed');
  });

  // docs-output.test.js runs the whole programs. These tests check what the page says about them besides.
  const files = programsOf('docs/recipes.md');

  test("without exitOverride, commander's --help interrupts the hook", async () => {
    const { stderr } = await shell('node count.mjs --help', {
      'count.mjs': files['count.mjs'].replace('.exitOverride()', ''),
    });
    expect(stderr).toMatch(/^count: .*count\.mjs line 9/);
  });

  test('a bundle can be an ES module, with the banner that the page gives', async () => {
    const [banner] = /--banner:js=".*"/.exec(readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8'));
    const esbuild = `"${join(ROOT, 'node_modules/.bin/esbuild')}" --bundle --platform=node --sourcemap --format=esm`;
    const script = `${esbuild} ${banner} src/main.mjs --outfile=dist/main.mjs && node dist/main.mjs`;
    expect(await shell(script, files)).toMatchObject({
      stdout: expect.stringContaining('No such file or directory at src/main.mjs line 10'),
      code: 2,
    });
  });

  const [serverless] = recipe('Serverless');
  test("a serverless function's line is written before the function returns", async () => {
    const source = `import { handler } from './function.js';
      await handler({ file: 'report.csv' }, {});
      process.kill(process.pid, 'SIGKILL');`;
    expect(await run(source, { files: { 'function.js': serverless } })).toMatchObject({
      stdout: expect.stringContaining('Unable to read the report'),
      signal: 'SIGKILL',
    });
  });

  test('each snippet has a test here', () => {
    expect(snippets.filter((snippet) => !tested.has(snippet))).toEqual([]);
  });
});
