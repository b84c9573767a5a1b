// The four rules of docs/secrets.md, against plain pino with the same options and the same call.
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { buildError, dataObjects, errorShape, startUpstream, watchForChanges } from './only-add/errors.js';
import { addedMarks, createLogger, leakedMarks, lostPaths, PINOS, settings } from './only-add/loggers.js';
import { startCommand } from './support/processes.js';

const RUNS = Number(process.env.ONLY_ADD_RUNS ?? 600);

const CALLS = {
  'error, message': (error) => [error, 'x'],
  '{ [errorKey] }': (error, key) => [{ [key]: error }],
  '{ error }': (error) => [{ error }, 'x'],
  '{ e }': (error) => [{ e: error, id: 1 }, 'x'],
  allSettled: (error) => [{ all: [{ reason: error }, { value: 1 }] }, 'x'],
  'message, error': (error) => ['x', error],
  '%j': (error) => ['x %j', { error }],
  'fields, error': (error) => [{ id: 1 }, error],
  'key in use': (error, key) => [{ [key]: 'first' }, 'x', error],
  bindings: (error, key) => [{ [key]: error }],
};

const upstream = await startUpstream();
afterAll(upstream.close);

describe.each(Object.keys(PINOS))('with %s', (pinoName) => {
  function log(wrapper, given, call, error) {
    const lines = [];
    const args = CALLS[call](error, given.errorKey);
    const changes = watchForChanges(args);
    const logger = createLogger(PINOS[pinoName], wrapper, given, lines);
    try {
      if (call === 'bindings') logger.child(...args).error('x');
      else logger.error(...args);
    } catch {
      // No line is stored.
    }
    return { line: lines[0], changes: changes() };
  }

  test('a log call changes nothing, throws nothing, loses nothing and leaks nothing', async () => {
    let addedCount = 0;
    async function check(shape, given, call, wrapper, isFrozen) {
      // `cantLoggerOptions` serializes a binding under `errorKey` as an error, which pino does only for `err`.
      fc.pre(wrapper === 'withCant' || call !== 'bindings' || given.errorKey === 'err');
      async function build() {
        const error = await buildError(shape, upstream.url);
        if (isFrozen && !/axios|got|fetch/.test(JSON.stringify(shape)))
          dataObjects(error).forEach(Object.freeze);
        return error;
      }
      const error = await build();
      const ours = log(wrapper, given, call, error);
      // pino itself changes objects for some overlapping paths, and so does the `editing` serializer.
      if (ours.changes.length > 0) {
        expect(log('plain', given, call, await build()).changes).toEqual(ours.changes);
        return;
      }
      const plain = log('plain', given, call, error);
      if (plain.line === undefined) return;
      expect(ours.line, 'the call threw').toBeDefined();
      expect(lostPaths(ours.line, plain.line, given)).toEqual([]);
      expect(leakedMarks(ours.line, plain.line, given)).toEqual([]);
      addedCount += addedMarks(ours.line, plain.line).length;
    }
    const call = fc.constantFrom(...Object.keys(CALLS));
    const wrapper = fc.constantFrom('withCant', 'withCant', 'cantLoggerOptions');
    const isFrozen = fc.constantFrom(false, false, false, true);
    await fc.assert(fc.asyncProperty(errorShape, settings, call, wrapper, isFrozen, check), {
      numRuns: RUNS,
    });
    // Adding nothing would pass every check above.
    expect(addedCount).toBeGreaterThan(RUNS / 2);
  }, 600_000);

  const crashes = fc.sample(
    fc.record({ shape: errorShape, given: settings, wrapper: fc.constantFrom('plain', 'withCant') }),
    { numRuns: RUNS / 50, seed: pinoName.length + pinoName.charCodeAt(5) },
  );

  test.concurrent.each(crashes)('and neither does crash %#', async (crash) => {
    const args = [join(import.meta.dirname, 'only-add/crash.js'), JSON.stringify({ pinoName, ...crash })];
    const { stdout, stderr, code } = await startCommand(process.execPath, args).done;
    const { ours, plain } = JSON.parse(stdout);
    expect([code > 1, stderr]).toEqual([true, expect.stringMatching(/^crash\.js: Unable to /)]);
    expect(ours.changes.filter((key) => !plain.changes.includes(key))).toEqual([]);
    if (plain.line === undefined) return;
    expect(lostPaths(ours.line, plain.line, crash.given).filter((path) => path !== 'msg')).toEqual([]);
    expect(leakedMarks(ours.line + stderr, plain.line, crash.given)).toEqual([]);
  });
});
