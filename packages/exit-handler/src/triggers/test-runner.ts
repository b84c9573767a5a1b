import { isLoaded, isVitestWorker } from '../process/undocumented.js';

// node_modules/mocha/bin/mocha.js, node_modules/.bin/jest
const RUNNER_SCRIPT = /(?:node_modules|bin)[/\\]_?(?:mocha|jest)(?:[/\\.]|$)/;

/**
 * A runner fails the test that crashed and goes on to the next, and vitest stays quiet if anyone else listens.
 * Their environment variables would not do, since a program that a test starts inherits them.
 */
export function isTestRunner(): boolean {
  return isVitestWorker() || RUNNER_SCRIPT.test(process.argv[1] ?? '');
}

/** `node:test` runs inside an ordinary script, and listens only from its first test on. */
export function isNodeTestListening(): boolean {
  return isLoaded('internal/test_runner/harness') && process.listenerCount('uncaughtException') > 1;
}
