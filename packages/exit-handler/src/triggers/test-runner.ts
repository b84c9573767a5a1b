import { isBuiltinLoaded, isVitestWorker } from '../process/undocumented.js';

// node_modules/mocha/bin/mocha.js, node_modules/.bin/jest
const RUNNER_SCRIPT = /(?:node_modules|bin)[/\\]_?(?:mocha|jest)(?:[/\\.]|$)/;

/**
 * Whether this process is vitest, Jest or mocha. Crashes are left to a runner, which fails the test and goes on, and
 * vitest reports none if anyone else listens. Environment variables would also match a program that a test starts.
 */
export function isTestRunner(): boolean {
  return isVitestWorker() || RUNNER_SCRIPT.test(process.argv[1] ?? '');
}

/**
 * Whether `node:test` is handling crashes right now. It runs in an ordinary script, and listens from
 * its first test on.
 */
export function isNodeTestListening(): boolean {
  return isBuiltinLoaded('internal/test_runner/harness') && process.listenerCount('uncaughtException') > 1;
}
