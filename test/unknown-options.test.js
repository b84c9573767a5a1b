import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from './support/processes.js';
import { ROOT } from './support/scratch.js';

const TARGET = "target: '@cant/pino-transport'";
const warning = (source, key, name) =>
  `${source}: warning: the unknown option '${key}' is ignored.${name ? ` Did you mean '${name}'?` : ''}\n`;

describe.concurrent("the transport's options", () => {
  const log = (logger, pino = 'pino') =>
    run(`import pino from '${pino}'; import cantTransport, { prettyFactory } from '@cant/pino-transport';
      const options = { backtrase: 'always' };
      ${logger}.info('served');
      process.exit();`);

  test.each([
    ['in a worker', `pino({ transport: { ${TARGET}, options } })`],
    ['in two targets', `pino({ transport: { targets: [{ ${TARGET}, options }, { ${TARGET}, options }] } })`],
    ['in a pipeline', `pino({ transport: { pipeline: [{ ${TARGET}, options }] } })`],
    ['in-process, twice', 'cantTransport(options); pino(cantTransport(options))'],
    ['in prettyFactory', 'pino({}, { write: (line) => console.log(prettyFactory(options)(line)) })'],
  ])('a misspelt one gets one warning %s', async (_name, logger) => {
    expect(await log(logger)).toMatchObject({
      stdout: expect.stringContaining('served'),
      stderr: warning('@cant/pino-transport', 'backtrase', 'backtrace'),
      code: 0,
    });
  });

  test.each(['pino', 'pino9', 'pino8'])('the keys that %s adds get no warning', async (pino) => {
    const transport = `{ ${TARGET}, level: 'info', dedupe: true, sync: true, worker: {} }`;
    expect(await log(`pino({ customLevels: { audit: 35 }, transport: ${transport} })`, pino)).toMatchObject({
      stdout: expect.stringContaining('served'),
      stderr: '',
    });
  });

  test("none of pino-pretty's options gets a warning", async () => {
    const types = readFileSync(join(ROOT, 'node_modules/pino-pretty/index.d.ts'), 'utf8');
    const names = types.slice(types.indexOf('hideObject?:') - 4).match(/(?<=^ {2,4})\w+(?=\?:)/gm);
    expect(names).toEqual(expect.arrayContaining(['hideObject', 'customPrettifiers', 'useOnlyCustomProps']));
    const options = names.map((name) => `${name}: undefined`).join();
    expect(await log(`pino(cantTransport({ ${options} }))`)).toMatchObject({ stderr: '', code: 0 });
  });
});

describe.concurrent("the exit handler's options", () => {
  const install = (key) => `import { installCantExitHandler } from '@cant/exit-handler';
    const options = { [${JSON.stringify(key)}]: 1, program: 'api' };
    installCantExitHandler(options);
    installCantExitHandler(options);`;

  test.each([
    ['timout', 'timeout'],
    ['timeoutMs', 'timeout'],
    ['dealy', 'delay'],
    ['servers', 'server'],
    ['log_ending', 'logEnding'],
    ['EXITCODE', 'exitCode'],
    ['skip', undefined],
    ['constructor', undefined],
  ])('%s gets one warning, which suggests %s', async (key, name) => {
    expect(await run(`${install(key)} process.exit();`)).toMatchObject({
      stderr: warning('@cant/exit-handler', key, name),
      code: 0,
    });
  });

  test('the other options still apply, and a control character is escaped', async () => {
    const { stderr } = await run(`${install('a\nb')} throw new Error('Failed to save');`);
    expect(stderr).toContain(`${warning('@cant/exit-handler', 'a\\nb')}api: Unable to save`);
  });

  test('a preload that runs in a worker too warns once', async () => {
    const source = "import { Worker } from 'node:worker_threads'; new Worker('./empty.js');";
    const files = { 'preload.js': install('timout'), 'empty.js': '' };
    const { stderr } = await run(source, { files, flags: ['--import', './preload.js'] });
    expect(stderr).toBe(warning('@cant/exit-handler', 'timout', 'timeout'));
  });
});
