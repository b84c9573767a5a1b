import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reasonOf } from '@cant/core';
import { isRecord, type LogRecord } from '../record/record.js';

// The files that pino-pretty looks for, in the same order
const CONFIG_FILES = [
  'pino-pretty.config.cjs',
  'pino-pretty.config.js',
  '.pino-prettyrc',
  '.pino-prettyrc.json',
];

/** A config file that cannot be used. The messages match pino-pretty's, for scripts that look for them. */
export class ConfigError extends Error {}

/** Loads the named file, or else the first of pino-pretty's config files in the working directory. */
export async function loadConfig(named: unknown): Promise<LogRecord> {
  const file = typeof named === 'string' ? named : CONFIG_FILES.find((name) => existsSync(name));
  if (file === undefined) return {};
  const config = await read(file).catch((error) => {
    throw new ConfigError(`Failed to load runtime configuration file: ${file}: ${reasonOf(error)}`);
  });
  if (isRecord(config)) return config;
  throw new ConfigError(`Invalid runtime configuration file: ${file}: it does not hold an object`);
}

async function read(file: string): Promise<unknown> {
  // Read first, so that a missing module is reported as any missing file is.
  const text = readFileSync(file, 'utf8');
  if (/\.[cm]?js$/.test(file)) return (await import(pathToFileURL(resolve(file)).href)).default;
  const { default: stripJsonComments } = await import('strip-json-comments');
  return JSON.parse(stripJsonComments(text.replace(/^\ufeff/, '')));
}
