/** A CommonJS test file that uses all three packages, for Jest with no configuration. */
export const JEST_SUITE = `const { readFileSync } = require('node:fs');
  const pino = require('pino');
  const { attempt, exitCodeOf } = require('@cant/core');
  const { installCantExitHandler } = require('@cant/exit-handler');
  const cantTransport = require('@cant/pino-transport');

  test('all three', () => {
    let log = '';
    const destination = { write: (text) => { log += text; } };
    const logger = pino(cantTransport.withCant({ name: 'api' }), cantTransport({ destination, header: false }));
    installCantExitHandler({ logger }).onCleanup(() => {});
    const { error } = attempt(() => readFileSync('foo'));
    logger.error('Failed to load', error);
    expect(log).toBe("api: Unable to load: open 'foo': No such file or directory at app.test.js line 12\\n");
    expect(exitCodeOf(error)).toBe(2);
  });`;
