// The docs' examples are written in JavaScript, but must also pass the types of pino 10 and of our packages.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startCommand } from './support/processes.js';
import { folderWith, ROOT } from './support/scratch.js';
import { blocksOf, PAGES } from './support/snippets.js';

const MARK = '// JavaScript only';

// The names that a snippet may use without declaring them. Those of other libraries are not checked.
const GLOBALS = `
declare const pino: typeof import('pino');
declare const logger: import('pino').Logger;
declare const options: import('pino').LoggerOptions;
declare const server: import('node:http').Server;
declare const error: Error;
declare const withCant: typeof import('@cant/pino-transport').withCant;
declare const cantLoggerOptions: typeof import('@cant/pino-transport').cantLoggerOptions;
declare const cantTransport: typeof import('@cant/pino-transport').build;
declare const installCantExitHandler: typeof import('@cant/exit-handler').installCantExitHandler;
declare const Fastify: typeof import('fastify');
declare const pinoHttp: typeof import('pino-http').pinoHttp;
declare const LoggerModule: typeof import('nestjs-pino').LoggerModule;
declare const app, closeWithGrace, cluster, createServer, database, getNodeAutoInstrumentations, Logger, Module,
  NestFactory, NodeSDK, respond, Sentry, WebSocketServer, worker;
declare module '*/lib/logger.js' { export const logger: import('pino').Logger; }`;

// Strict, except that JavaScript has no way to annotate a parameter or a caught error.
const compilerOptions = {
  strict: true,
  noImplicitAny: false,
  useUnknownInCatchVariables: false,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  module: 'nodenext',
  target: 'es2023',
  types: ['node'],
};

test('the examples that do not compile are exactly those marked as JavaScript only', async () => {
  const examples = PAGES.flatMap((page) =>
    blocksOf(page)
      .filter(({ language }) => /^[jt]s$/.test(language))
      .map(({ file, code }, index) => [`${page}/${file ?? `snippet-${index}.mts`}`, code]),
  );
  const cwd = folderWith({
    ...Object.fromEntries(examples),
    'globals.d.ts': GLOBALS,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { stdout } = await startCommand(process.execPath, [tsc, '--pretty', 'false'], { cwd }).done;

  const failing = new Set(stdout.match(/^[^\s(]+/gm));
  const marked = examples.filter(([, code]) => code.includes(MARK)).map(([path]) => path);
  expect([...failing].sort(), stdout).toEqual(marked.sort());
});
