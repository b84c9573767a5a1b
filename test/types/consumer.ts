// Must compile as a user's strict project would. Each `@ts-expect-error` is a mistake that the types must catch.
import * as fs from 'node:fs';
import { createServer } from 'node:http';
import { createSecureServer } from 'node:http2';
import { attempt, CantError, cant, diagnose, fatal, orCant } from '@cant/core';
import { installCantExitHandler } from '@cant/exit-handler';
import '@cant/exit-handler/register';
import cantTransport, { type CantTransportOptions, cantLoggerOptions, withCant } from '@cant/pino-transport';
import pino from 'pino';

export async function use(): Promise<unknown[]> {
  const port: string = process.env.PORT ?? cant('find PORT');

  const parsed = attempt(() => Number(port));
  // @ts-expect-error: there is no value until `ok` is known
  parsed.value;
  const number: number = parsed.ok ? parsed.value : diagnose(parsed.error).exitCode;

  const read = await attempt(() => fs.promises.readFile('a', 'utf8'));
  const text: string = read.ok ? read.value : await orCant(fs.promises.readFile('b', 'utf8'), 'read b');
  const cause = !read.ok && read.error instanceof CantError && read.error.cause;

  const content: string = fatal(fs, ['readFileSync']).readFileSync('a', 'utf8');
  // @ts-expect-error: `constants` is no function
  fatal(fs, ['constants']);

  const options: CantTransportOptions = { others: 'hide', singleLine: true, errorDestination: 2 };
  // @ts-expect-error: no such mode
  cantTransport({ backtrace: 'sometimes' });
  const logger = pino({ ...cantLoggerOptions() }, cantTransport(options));

  const plain: pino.Logger = pino(withCant());
  const named: pino.Logger = pino(withCant({ name: 'api', redact: ['err.config'] }), cantTransport());
  // @ts-expect-error: a misspelt `redact` would let the secret through
  pino(withCant({ redcat: ['err.config'] }));
  // @ts-expect-error: the same, away from pino's call
  withCant({ name: 'api', redcat: ['err.config'] });
  const forFastify: pino.LoggerOptions & { file: string } = withCant({ level: 'info', file: 'app.log' });
  const forHttp: pino.LoggerOptions & { autoLogging?: boolean } = withCant({ autoLogging: false });
  pino(withCant({ customLevels: { audit: 35 }, formatters: { level: (label) => ({ label }) } })).audit(
    'paid',
  );
  installCantExitHandler({ server: [createServer(), createSecureServer()], delay: 5000 });

  const handler = installCantExitHandler({ logger, exitCode: (_error, computed) => computed });
  handler.onCleanup(async ({ signal, code }) => logger.info({ signal, code }));
  handler.onStop((_ending, done) => setTimeout(done, handler.stopping.aborted ? 0 : 10));
  return [number, text, cause, content, plain, named, forFastify, forHttp];
}
