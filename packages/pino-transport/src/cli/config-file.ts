import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord, type LogRecord } from '../records/record.js';

// pino-pretty's, in its order.
const CONFIG_FILES = [
  'pino-pretty.config.cjs',
  'pino-pretty.config.js',
  '.pino-prettyrc',
  '.pino-prettyrc.json',
];

/** The named file, else the first of pino-pretty's in the working directory. */
export function findConfig(named: unknown): string | undefined {
  return typeof named === 'string' ? named : CONFIG_FILES.find((file) => existsSync(file));
}

export async function loadConfig(file: string): Promise<LogRecord> {
  // Read first, so that a missing module is reported as any missing file is.
  const text = readFileSync(file, 'utf8');
  const config = /\.[cm]?js$/.test(file)
    ? (await import(pathToFileURL(resolve(file)).href)).default
    : await parseJson(text);
  if (!isRecord(config)) throw new Error('it does not hold an object');
  return config;
}

async function parseJson(text: string): Promise<unknown> {
  const { default: stripJsonComments } = await import('strip-json-comments');
  return JSON.parse(stripJsonComments(text.replace(/^\ufeff/, '')));
}
