import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { shell } from '../../../../test/support/processes.js';

const hasPerl = spawnSync('perl', ['-MCarp', '-e', '1']).status === 0;

// Each program is a library of two functions and a main file, line for line the same in both languages.
const perl = (statement) => ({
  'lib.pl': `package Lib; use Carp qw(croak carp confess cluck);\nsub inner { $! = 0; ${statement} }\nsub outer { inner() }\n1;`,
  'main.pl': `require './lib.pl';\nLib::outer();`,
});
const javascript = (statement) => ({
  'lib.js': `import { attempt, die, warn, croak, carp, confess, cluck } from '@cant/core';\nfunction inner() { ${statement} }\nexport function outer() { inner() }`,
  'main.js': `import { outer } from './lib.js';\nouter();`,
});

describe.runIf(hasPerl).concurrent('as in Perl', () => {
  test.each(
    [
      ['die("boom")'],
      ['die("boom\\n")'],
      ['die()'],
      ['die("")'],
      ['warn("low")'],
      ['warn("low\\n")'],
      ['warn()'],
      ['croak("bad")'],
      ['croak("bad\\n")'],
      ['carp("bad")'],
      ['confess("bad")'],
      ['cluck("bad")'],
      ['$! = 13; die("no")', 'die("no", { errno: 13 })'],
      ['$? = 768; die("no")', 'die("no", { status: 768 })'],
      ['eval { die("first") }; die()', 'die(attempt(() => die("first")).error)'],
      ['eval { die("first") }; warn()', 'warn(attempt(() => die("first")).error)'],
    ].map(([inPerl, inJavascript = inPerl]) => [inPerl, inJavascript]),
  )('%s', async (inPerl, inJavascript) => {
    const expected = await shell('perl main.pl', perl(inPerl));
    const actual = await shell('node --import @cant/exit-handler/register main.js', javascript(inJavascript));
    expect(actual.stderr).toBe(
      expected.stderr
        .replaceAll('./lib.pl', 'lib.js')
        .replaceAll('main.pl', 'main.js')
        .replaceAll('Lib::', ''),
    );
    expect(actual.code).toBe(expected.code);
  });
});
