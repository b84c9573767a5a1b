import { expect, test } from 'vitest';
import { run } from '../../../../test/support/processes.js';
import { program } from '../program.js';

test.concurrent.each([
  ['{ emerg: 80, alert: 70, err: 50, info: 20 }', 'ASC', 80],
  ['{ emerg: 0, alert: 1, err: 3, info: 6 }', 'DESC', 0],
  ['{ info: 1, worst: 3, bad: 2 }', 'ASC', 3],
  ['{ info: 3, worst: 1, bad: 2 }', 'DESC', 1],
])('with only the levels %s, a crash gets the most severe', async (levels, order, level) => {
  const logger = `pino({ customLevels: ${levels}, useOnlyCustomLevels: true, levelComparison: '${order}' })`;
  const { stdout, code } = await run(program("fs.readFileSync('foo');", `{ logger: ${logger} }`));
  expect([JSON.parse(stdout.split('\n')[0]), code]).toMatchObject([{ level, err: { code: 'ENOENT' } }, 2]);
});
