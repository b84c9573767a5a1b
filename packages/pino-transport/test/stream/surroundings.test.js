import { describe, expect, test } from 'vitest';
import { run, shell } from '../../../../test/support/processes.js';

const logging = (options = '{}') => `import pino from 'pino';
  const logger = pino({ transport: { target: '@cant/pino-transport', options: { header: false, ...${options} } } });
  logger.info('hello'); logger.error('Failed to save');`;

describe.concurrent("the program's name is the script's", () => {
  test.each([
    [['--report-on-signal']],
    [['--report-on-signal', '--report-signal', 'SIGUSR2']],
    [['--disable-proto', 'delete']],
    [['--title', 'api', '--no-warnings']],
  ])('after %j', async (flags) => {
    const { stdout } = await shell(`node ${flags.join(' ')} app.js extra`, { 'app.js': logging() });
    expect(stdout).toContain('\napp.js: Unable to save');
  });

  test("behind pm2's wrapper", async () => {
    const options = { name: 'ProcessContainerFork.js', env: { pm_exec_path: '/srv/api.js' } };
    expect((await run(logging(), options)).stdout).toContain('\napi.js: Unable to save');
  });
});

test.concurrent('run from a terminal, a file gets no colour', async () => {
  const files = { 'app.js': logging("{ destination: 'log' }") };
  const { read } = await shell(`TERM=xterm script -qc '"$NODE" app.js' /dev/null`, files);
  expect(read('log')).toMatch(/^\[[\d:.]+\] INFO \(\d+\): hello\napp\.js: Unable to save\n$/);
});

test.concurrent("the destination '2024' is a file, and '2' is stderr", async () => {
  expect((await run(logging("{ destination: '2024' }"))).read('2024')).toContain('hello');
  expect((await run(logging("{ destination: '2' }"))).stderr).toContain('hello');
});
