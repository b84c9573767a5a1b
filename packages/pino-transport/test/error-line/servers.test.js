import { expect, test } from 'vitest';
import { run } from '../../../../test/support/processes.js';

const TRANSPORT = "{ target: '@cant/pino-transport', options: { others: 'hide' } }";
const LINE =
  "app.js: Unable to serve GET /report: open 'report.csv': No such file or directory at app.js line 3";

test('a Fastify route that fails', async () => {
  const { stdout } = await run(`import Fastify from 'fastify'; import { readFileSync } from 'node:fs';
    const app = Fastify({ logger: { transport: ${TRANSPORT} } });
    app.get('/report', async () => readFileSync('report.csv'));
    await fetch(await app.listen({ host: '127.0.0.1', port: 0 }) + '/report?token=1');
    await app.close();`);
  expect(stdout).toBe(`${LINE}\n    reqId=req-1 res=500\n`);
});

test('an Express route that fails, under pino-http', async () => {
  const { stdout } =
    await run(`import express from 'express'; import pinoHttp from 'pino-http'; import { readFileSync } from 'node:fs';
    const app = express().use(pinoHttp({ transport: ${TRANSPORT} }));
    app.get('/report', () => readFileSync('report.csv'));
    app.use((error, request, response, next) => { response.err = error; response.sendStatus(500); });
    const server = app.listen(0, '127.0.0.1', async () => {
      await fetch('http://127.0.0.1:' + server.address().port + '/report', { headers: { cookie: 'secret' } });
      server.close().closeAllConnections();
    });`);
  expect(stdout.replace(/responseTime=\d+/, 'responseTime=N')).toBe(
    `${LINE}\n    reqId=1 res=500 responseTime=N\n`,
  );
});
