import { describe, expect, test } from 'vitest';
import { run } from './support/processes.js';
import { snippetsOf } from './support/snippets.js';

const [logging, ending, verbs, prettifier, ...others] = snippetsOf('README.md').map(({ code }) => code);

const PRELUDE = `import * as fs from 'node:fs'; import pino from 'pino';
  const err = await fs.promises.readFile('api.json').catch((error) => error);`;

describe.concurrent("the README's snippets", () => {
  test('each has a test here', () => {
    expect(others).toEqual([]);
  });

  test('logging', async () => {
    const { stdout } = await run(`${PRELUDE}\n${logging}`);
    expect(stdout).toMatch(
      / api: Unable to load the config: open 'api.json': No such .*\n {4}code=ENOENT attempt=1\n$/,
    );
  });

  test('ending', async () => {
    const { stdout, code } = await run(`${PRELUDE} import { createServer } from 'node:http';
      const logger = pino(), server = createServer().listen(0, '127.0.0.1');
      const database = { close: () => console.log('database closed') };
      ${ending}
      throw err;`);
    expect([stdout, code]).toEqual([expect.stringContaining('database closed'), 2]);
  });

  test('the verbs', async () => {
    const { stderr } = await run(`${PRELUDE}\n${verbs}`, { env: { PORT: '1' } });
    expect(stderr).toContain("Can't renameSync('draft.txt', 'final.txt'): No such file or directory");
  });

  test('the prettifier', async () => {
    const { stdout } = await run(`${PRELUDE} import cantTransport, { withCant } from '@cant/pino-transport';
      ${prettifier}
      logger.error({ err, req: { method: 'GET', url: '/a?page=2' } });`);
    expect(stdout).toContain('"url":"/a?page=2"');
  });
});
