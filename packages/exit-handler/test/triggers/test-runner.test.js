import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startCommand } from '../../../../test/support/processes.js';
import { folderWith, ROOT } from '../../../../test/support/scratch.js';
import { WITH_HANDLER } from '../differential/variants.js';

const RUNNERS = {
  vitest: {
    args: [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'],
    imports: "import { it } from 'vitest';",
  },
  mocha: { args: [join(ROOT, 'node_modules/mocha/bin/mocha.js'), 'app.test.js'], imports: '' },
  'node --test': { args: ['--test', 'app.test.js'], imports: "import { it } from 'node:test';" },
  'node:test alone': { args: ['app.test.js'], imports: "import { it } from 'node:test';" },
};
const FAULTS = {
  'no fault': '',
  'a stray rejection': "Promise.reject(new Error('stray'));",
  'a stray throw': "setTimeout(() => { throw new Error('stray'); });",
};
const WAIT = 'await new Promise((resolve) => setTimeout(resolve, 50));';

async function outcome(args, files) {
  const cwd = folderWith({ 'vitest.config.js': 'export default {};', ...files });
  const { stdout, stderr, code } = await startCommand(process.execPath, args, { cwd }).done;
  const output = stdout + stderr;
  return {
    code,
    reported: output.includes('stray'),
    wentOn: output.includes('second ran'),
    ours: /Unable to/.test(output),
  };
}

describe.concurrent.each(Object.entries(RUNNERS))('%s', (name, { args, imports }) => {
  test.each(Object.entries(FAULTS))('gives its own verdict on %s', async (_fault, fault) => {
    const suite = `import './setup.js'; ${imports}
      it('first', async () => { ${fault} ${WAIT} });
      it('second', async () => { ${WAIT} console.log('second', 'ran'); });`;
    const [plain, handled] = await Promise.all(
      ['', WITH_HANDLER['a hook']].map((setup) => outcome(args, { 'app.test.js': suite, 'setup.js': setup })),
    );
    expect(handled).toEqual(plain);
    // mocha lets a stray rejection pass, with or without us.
    if (name !== 'mocha') expect(handled.code !== 0).toBe(fault !== '');
  });

  test('leaves the handler to a program that a test starts', async () => {
    const files = {
      'child.js': `${WITH_HANDLER['the handler']} process.chdir('/no/where');`,
      'app.test.js': `import { spawnSync } from 'node:child_process'; import assert from 'node:assert'; ${imports}
        it('child', () => assert.equal(spawnSync(process.execPath, ['child.js']).status, 2));`,
    };
    expect((await outcome(args, files)).code).toBe(0);
  });
});
