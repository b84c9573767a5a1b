// A Fastify service that finishes its requests and its logs before it stops: PORT=3000 node examples/service.js
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { installCantExitHandler } from '@cant/exit-handler';
import { withCant } from '@cant/pino-transport';
import Fastify from 'fastify';

const app = Fastify({ logger: withCant({ name: 'service', transport: { target: '@cant/pino-transport' } }) });

const handler = installCantExitHandler({ logger: app.log, server: app.server });
handler.onCleanup(async () => {
  await app.close();
  app.log.info('closed');
});

app.get('/report', async () => (await open('report.csv')).createReadStream());
app.get('/slow', () => sleep(500, 'done'));

await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) });
