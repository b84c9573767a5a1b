import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../../../../test/support/processes.js';
import { ROOT } from '../../../../test/support/scratch.js';
import { CRASHES, DRAINS, NATURAL_ENDS, SIGNALS } from './programs.js';
import { PRELUDE, WITH_HANDLER } from './variants.js';

const MANUAL = readFileSync(join(ROOT, 'docs/endings.md'), 'utf8');

const CUT = /^app\.js: Unable to clean up: process\.exit came before a hook had finished.*\n/;

/** Node's 1 and 7 say only that it crashed, and `die`'s code takes their place. Any other code must be kept. */
function fate({ stdout, code, signal }, plain) {
  const isCrash = plain.code === 1 || plain.code === 7;
  return { stdout, signal, code: isCrash && code ? 'failed' : code };
}

describe.concurrent.each(Object.entries({ CRASHES, SIGNALS, NATURAL_ENDS, DRAINS }))(
  '%s',
  (_kind, programs) => {
    // In about 1 run of 100, V8 wakes the event loop and causes the extra `beforeExit` that docs/endings.md describes.
    const retry = programs === NATURAL_ENDS ? 2 : 0;
    test.each(Object.entries(programs))('%s', { retry }, async (_name, entry) => {
      const {
        source,
        before = '',
        differs,
        ...options
      } = typeof entry === 'string' ? { source: entry } : entry;
      const runWith = (setup) =>
        run(`${PRELUDE}\n${source}`, { ...options, files: { 'before.js': before, 'setup.js': setup } });
      const [plain, ...handled] = await Promise.all(['', ...Object.values(WITH_HANDLER)].map(runWith));

      expect(plain.stderr).not.toMatch(/(?:Syntax|Reference|Type)Error/);
      expect(plain.signal).not.toBe('SIGKILL');
      if (differs) expect(MANUAL).toContain(differs.why);
      const expected = { ...fate(plain, plain), ...(differs && { code: differs.code }) };
      expect(handled.map((result) => fate(result, plain))).toEqual(handled.map(() => expected));
      // The handler has nothing to say of a program that ends well, unless its `process.exit` cuts a hook.
      if (plain.stderr === '' && !differs && plain.code === 0)
        for (const { stderr } of handled)
          expect(stderr.replace((before + source).includes('process.exit(') ? CUT : '', '')).toBe('');
    });
  },
);
