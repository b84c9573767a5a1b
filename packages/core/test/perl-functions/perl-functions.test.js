import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import {
  attempt,
  CantError,
  cant,
  cluck,
  confess,
  die,
  exitCodeOf,
  fatal,
  formatError,
  here,
  onDie,
  onWarn,
  orCant,
  warn,
  wcant,
} from '@cant/core';
import { describe, expect, onTestFinished, test } from 'vitest';

const missing = attempt(() => fs.readFileSync('/no/file')).error;
const textOf = (error) =>
  formatError(error, { program: 'p' }).replace(/\S+perl-functions\.test\.js line \d+/g, 'HERE');
const thrownBy = (work) => textOf(attempt(work).error);

describe('cant', () => {
  test('takes its reason from an error, a child or a pair', () => {
    expect(thrownBy(() => cant("open 'foo'", missing))).toBe(
      "p: Unable to open 'foo': No such file or directory at HERE\n",
    );
    expect(thrownBy(() => cant(['run ', 'it'], spawnSync('sh', ['-c', 'exit 3'])))).toBe(
      'p: Unable to run it: program returned 3 at HERE\n',
    );
    expect(thrownBy(() => cant('go', { errno: 13, status: 0 }))).toBe(
      'p: Unable to go: Permission denied at HERE\n',
    );
    expect(thrownBy(() => cant('go\n', missing))).toBe('p: Unable to go at HERE\n');
  });

  test('throws an ordinary error with its cause', () => {
    const { error } = attempt(() => cant('start', missing));
    expect(error).toBeInstanceOf(Error);
    expect(error).toBeInstanceOf(CantError);
    expect(new Error()).not.toBeInstanceOf(CantError);
    expect([error.name, error.message, error.cause, exitCodeOf(error)]).toEqual([
      'CantError',
      'Unable to start: No such file or directory',
      missing,
      2,
    ]);
  });

  test('orCant passes a value on, and fails for a throw, a rejection or a failed child', async () => {
    expect([orCant(() => 0, 'go'), await orCant(Promise.resolve(null), 'go')]).toEqual([0, null]);
    expect(thrownBy(() => orCant(() => spawnSync('false'), 'go'))).toBe(
      'p: Unable to go: program returned 1 at HERE\n',
    );
    const { error } = await attempt(() => orCant(fs.promises.readFile('/no/file'), 'go'));
    expect(textOf(error)).toBe('p: Unable to go: No such file or directory at HERE\n');
  });
});

describe('die', () => {
  test('adds the input position', () => {
    expect(thrownBy(() => die('bad row', undefined, { input: { name: 'STDIN', line: 3 } }))).toBe(
      'bad row at HERE, <STDIN> line 3.\n',
    );
  });

  test('keeps its words under a log message', () => {
    const { error } = attempt(() => die('bad row'));
    expect(formatError(error, { program: 'p', message: 'Failed to import' })).toMatch(
      /^p: Unable to import: bad row at /,
    );
  });

  test('propagates a caught error, with its exit code', () => {
    const { error } = attempt(() => die(attempt(() => die('first', missing)).error));
    expect([textOf(error), exitCodeOf(error)]).toEqual(['first at HERE.\n\t...propagated at HERE.\n', 2]);
  });

  describe('with a cause of several lines', () => {
    const cause = new Error('Bad row\nexpected 3 columns\nfound 2');
    const timesShown = (fail) => formatError(attempt(fail).error).split('expected 3 columns').length - 1;

    test('prints none of them under a message that leaves the cause out', () => {
      expect(thrownBy(() => die('No import', cause))).toBe('No import at HERE.\n');
      expect(timesShown(() => confess('No import', cause))).toBe(0);
      expect(timesShown(() => cant('import\n', cause))).toBe(0);
    });

    test.each([
      ['cant', () => cant('import', cause)],
      ['fatal', fatal(() => cant('import', cause))],
      ['a message with the reason', () => die('No import: Bad row', cause)],
      ['a message with all the lines', () => die(`No import: ${cause.message}`, cause)],
      ['a propagated error', () => die(cause)],
      ['confess of an error', () => confess(cause)],
    ])('prints them once for %s', (_name, fail) => {
      expect(timesShown(fail)).toBe(1);
    });
  });
});

describe('attempt', () => {
  test('stays synchronous or asynchronous', async () => {
    expect(attempt(() => 1)).toEqual({ ok: true, value: 1 });
    expect(await attempt(async () => 1)).toEqual({ ok: true, value: 1 });
    expect(await attempt(() => Promise.reject(missing))).toEqual({ ok: false, error: missing });
  });
});

describe('fatal', () => {
  test('wraps members of a module, and leaves it as it was', () => {
    const safe = fatal(fs, ['readFileSync', 'existsSync']);
    expect(thrownBy(() => safe.readFileSync('/no/file', 'utf8'))).toBe(
      "Can't readFileSync('/no/file', 'utf8'): No such file or directory at HERE.\n",
    );
    expect(thrownBy(() => safe.existsSync('/no/file'))).toBe(
      "Can't existsSync('/no/file'): returned false at HERE.\n",
    );
    expect([fs.existsSync('/no/file'), safe.constants]).toEqual([false, fs.constants]);
  });

  test('keeps this, private fields too', () => {
    class Store {
      #items = new Map([['a', 0]]);
      find(key) {
        return this.#items.get(key) ?? null;
      }
    }
    const store = fatal(new Store(), ['find']);
    expect(store.find('a')).toBe(0);
    expect(thrownBy(() => store.find('b'))).toBe("Can't find('b'): returned null at HERE.\n");
    expect(fatal(Store.prototype.find).call(new Store(), 'a')).toBe(0);
  });

  test('keeps a call asynchronous, and shortens long arguments', async () => {
    const { error } = await attempt(() =>
      fatal(fs.promises.readFile)(`/no/${'x'.repeat(100)}`, { flag: 'r' }),
    );
    expect(textOf(error)).toBe(
      `Can't readFile('/no/${'x'.repeat(57)}...', {...}): No such file or directory at HERE.\n`,
    );
  });

  test("fails for a failed child's result, unless a predicate says otherwise", () => {
    expect(exitCodeOf(attempt(() => fatal(spawnSync)('sh', ['-c', 'exit 7'])).error)).toBe(7);
    expect(fatal(spawnSync, { failed: ({ status }) => status > 1 })('false').status).toBe(1);
    expect(attempt(() => fatal(() => -1, { failed: (index) => index < 0 })()).ok).toBe(false);
  });
});

describe('hooks', () => {
  test('a warn hook gets the text, and is not entered again while it runs', () => {
    const seen = [];
    onTestFinished(
      onDie((error) => {
        seen.push(error.message);
        attempt(() => die('inner'));
      }),
    );
    onTestFinished(onWarn((text) => seen.push(text)));
    warn('low\n');
    wcant('go\n');
    attempt(() => die('outer'));
    expect(seen).toEqual(['low\n', expect.stringContaining('Unable to go at'), 'outer']);
  });

  test('a removed hook is not called', () => {
    const seen = [];
    onDie((error) => seen.push(error))();
    attempt(() => die('x'));
    expect(seen).toEqual([]);
  });

  test('onDie(confess) keeps the exit code', () => {
    onTestFinished(onDie(confess));
    expect(exitCodeOf(attempt(() => cant('go', missing)).error)).toBe(2);
  });

  test('cluck is a warning too', () => {
    const seen = [];
    onTestFinished(onWarn((text) => seen.push(text)));
    cluck('look');
    expect(seen[0]).toMatch(/^look at \S+ line \d+\.\n/);
  });
});

test('here is the file and line', () => {
  expect(here()).toEqual({
    file: 'packages/core/test/perl-functions/perl-functions.test.js',
    line: expect.any(Number),
  });
});
