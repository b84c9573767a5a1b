import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ROOT } from './support/scratch.js';
import { compileConsumer, TYPE_SETUPS } from './support/types.js';

test.each(TYPE_SETUPS)('the types help under %s', (_name, file, flags) => {
  expect(compileConsumer(folderWith(), file, flags)).toEqual({ stdout: '', status: 0 });
});

test.each(['core', 'pino-transport', 'exit-handler'])('each export of %s has a doc comment', async (name) => {
  const folder = join(ROOT, 'packages', name, 'dist/types');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const declarations = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('');
  const types = [
    ...readFileSync(join(folder, 'index.d.ts'), 'utf8').matchAll(/(?:[{,] type|export type \{) ([A-Z]\w+)/g),
  ].map((match) => match[1]);
  const values = Object.keys(await import(`@cant/${name}`)).filter(
    (key) => key !== 'default' && key !== 'module.exports',
  );
  const isDocumented = (key) => new RegExp(`\\*/\\nexport (?:declare )?\\w+ ${key}\\b`).test(declarations);
  expect([...values, ...types].filter((key) => !isDocumented(key))).toEqual([]);
});
