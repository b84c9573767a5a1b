import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { CLI, run, startCommand } from './support/processes.js';
import { folderWith, ROOT, writeFiles } from './support/scratch.js';

const FILES = {
  'package.json': '{}',
  'node_modules/shipping/index.js':
    'exports.weigh = function weigh(parcel) {\n  return parcel.size.grams;\n};',
  'src/orders.ts': `interface Order {
  customer?: { name: string };
}

export function greet(order: Order): string {
  return order.customer!.name;
}
`,
  'src/main.ts': `import { die } from '@cant/core';
import { installCantExitHandler } from '@cant/exit-handler';
import cantTransport from '@cant/pino-transport';
import pino from 'pino';
import { weigh } from 'shipping';
import { greet } from './orders';

const [, , sink, fault] = process.argv;
function work(): unknown {
  if (fault === 'library') return weigh({});
  if (fault === 'verb') die('Stop');
  return greet({});
}
if (sink === 'handler') {
  installCantExitHandler({ program: 'app' });
  work();
}
const options = { header: false };
const transport = sink === 'worker' ? { target: '@cant/pino-transport', options } : undefined;
const logger = pino({ name: 'app', transport }, sink === 'inline' ? cantTransport(options) : undefined);
try {
  work();
} catch (err) {
  logger.fatal({ err });
}
`,
};
const EXTERNAL = ['pino', '@cant/pino-transport'];

const esbuild = (options) => (cwd) =>
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['src/main.ts'],
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    external: EXTERNAL,
    ...options,
  });
const tsc = (cwd) =>
  execFileSync(
    process.execPath,
    [
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      ...'--ignoreConfig --noCheck --sourceMap --module node16 --rootDir src --outDir dist src/main.ts'.split(
        ' ',
      ),
    ],
    { cwd },
  );

const BUILDS = {
  tsc,
  'esbuild, minified': esbuild({ sourcemap: true, minify: true }),
  'esbuild, inline': esbuild({ sourcemap: 'inline' }),
  'esbuild, with no comment': esbuild({ sourcemap: 'external' }),
  swc(cwd) {
    for (const name of ['main', 'orders']) {
      const { code, map } = transformSync(FILES[`src/${name}.ts`], {
        jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
        module: { type: 'commonjs' },
        sourceMaps: true,
        sourceFileName: `../src/${name}.ts`,
      });
      writeFiles(cwd, {
        [`dist/${name}.js`]: `${code}//# sourceMappingURL=${name}.js.map`,
        [`dist/${name}.js.map`]: map,
      });
    }
  },
  async webpack(cwd) {
    writeFiles(cwd, {
      'loader.js': `module.exports = function (source) {
        const { code, map } = require('esbuild').transformSync(source, { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath });
        this.callback(null, code, JSON.parse(map));
      };`,
    });
    const stats = await promisify(webpack)({
      context: cwd,
      entry: './src/main.ts',
      mode: 'production',
      target: 'node20',
      devtool: 'source-map',
      // Or the minifier would inline `greet`, and its map would know only the call.
      optimization: { concatenateModules: false },
      output: { path: join(cwd, 'dist') },
      externals: Object.fromEntries(EXTERNAL.map((name) => [name, `commonjs ${name}`])),
      resolve: { extensions: ['.ts', '.js'] },
      module: { rules: [{ test: /\.ts$/, loader: './loader.js' }] },
    });
    expect(stats.hasErrors() || stats.hasWarnings()).toBe(false);
  },
};

async function built(build) {
  const cwd = folderWith(FILES);
  await build(cwd);
  return cwd;
}
const node = (cwd, args, input = '') => startCommand(process.execPath, args, { cwd, input }).done;
const format = async (cwd, log, ...flags) => (await node(cwd, [CLI, '--no-header', ...flags], log)).stdout;
const logOf = async (cwd) => (await node(cwd, ['dist/main.js', 'json'])).stdout;

const SENTENCE = "app: Unable to continue: TypeError: Cannot read properties of undefined (reading 'name')";
const MAPPED = `${SENTENCE} at src/orders.ts line 6\n\treturn order.customer!.name;\n\t${' '.repeat(23)}^\n`;

test.concurrent.each(Object.keys(BUILDS))('%s: every edge points at the source', async (name) => {
  const cwd = await built(BUILDS[name]);
  const app = (...args) => node(cwd, ['dist/main.js', ...args]);
  // webpack's map has the start of the expression, and not each property in it.
  const expected = name === 'webpack' ? MAPPED.replace(/ +\^/, `${' '.repeat(7)}^`) : MAPPED;
  const outputs = [
    (await app('handler')).stderr,
    (await app('worker')).stdout,
    (await app('inline')).stdout,
    await format(cwd, await logOf(cwd)),
  ];
  for (const output of outputs) {
    expect(output.slice(0, expected.length)).toBe(expected);
    expect(output).toMatch(/^\t.* src\/main\.ts line \d+$/m);
    expect(output).not.toContain('dist/');
  }
  expect((await app('handler', 'library')).stderr).toMatch(/^.*'grams'\) at src\/main\.ts line 10\n/);
  expect((await app('handler', 'verb')).stderr).toBe('Stop at src/main.ts line 11.\n');
});

describe.concurrent('the plain location stays', () => {
  const PLAIN = /^app: .* at dist\/orders\.js line \d+\n/;
  const MAP = 'dist/orders.js.map';
  test.each([
    ['with no map', (cwd) => rmSync(join(cwd, MAP))],
    ['with a map that is cut short', (cwd) => writeFiles(cwd, { [MAP]: '{"version":3,"sour' })],
    ['with a map of the wrong shape', (cwd) => writeFiles(cwd, { [MAP]: '{"version":3,"sources":7}' })],
    ['with a map that is a FIFO', (cwd) => execFileSync('sh', ['-c', `rm ${MAP}; mkfifo ${MAP}`], { cwd })],
    [
      'with a map that leads out',
      (cwd) => {
        const outside = folderWith({ 'a.map': readFileSync(join(cwd, MAP)) });
        rmSync(join(cwd, MAP));
        symlinkSync(join(outside, 'a.map'), join(cwd, MAP));
      },
    ],
  ])('%s', async (_name, spoil) => {
    const cwd = await built(tsc);
    spoil(cwd);
    expect(await node(cwd, [CLI, '--no-header'], await logOf(cwd))).toMatchObject({
      stdout: expect.stringMatching(PLAIN),
      stderr: '',
    });
  });

  test('with --no-source, for a record with no time, and after a new build that is dated back', async () => {
    const cwd = await built(tsc);
    const log = await logOf(cwd);
    const outputs = [
      await format(cwd, log, '--no-source'),
      await format(cwd, log.replace(/"time":\d+,/, '')),
    ];
    await sleep(20);
    tsc(cwd);
    for (const file of ['dist/orders.js', MAP]) utimesSync(join(cwd, file), 1, 1);
    for (const output of [...outputs, await format(cwd, log)]) {
      expect(output).toMatch(PLAIN);
      expect(output).not.toContain('^');
    }
  });
});

describe.concurrent('no line of source shows', () => {
  test('if it was edited after the build', async () => {
    const cwd = await built(tsc);
    await sleep(20);
    writeFileSync(
      join(cwd, 'src/orders.ts'),
      `// A new first line\n${FILES['src/orders.ts']}`.replace(
        'string {',
        'string { // longer than the column',
      ),
    );
    expect(await format(cwd, await logOf(cwd))).toMatch(/src\/orders\.ts line 6\n\tgreet\(\) called/);
  });

  test('if it is minified', async () => {
    const { stderr } = await run('var a=null,b=1;function c(d){return d.e+b}c(a);', {
      flags: ['--import', '@cant/exit-handler/register'],
    });
    expect(stderr).toMatch(/^[^\n^]+ at app\.js line 1\n[^^]*$/);
  });

  test('with source: false', async () => {
    const { stderr } = await run(
      "import { installCantExitHandler } from '@cant/exit-handler';\ninstallCantExitHandler({ source: false });\nnull.x;",
    );
    expect(stderr).toMatch(/^[^\n]+ line 3\n$/);
  });

  test('from core, unless it is asked', async () => {
    const { stdout } = await run(`import { attempt, formatError } from '@cant/core';
      const { error } = attempt(() => null.x);
      console.log([undefined, { source: true }].map((options) => formatError(error, options).includes('^')));`);
    expect(stdout).toBe('[ false, true ]\n');
  });
});

test.concurrent("a record's stack opens nothing but source files under the working directory", async () => {
  const outside = folderWith({ 'other.js': 'const hidden = 1;' });
  const cwd = folderWith({
    '.env': 'hidden = 1',
    'notes.txt': 'hidden = 1',
    'app.js': "send('\x1b[2J', 'postgres://app:hidden@db/shop');",
  });
  symlinkSync(join(outside, 'other.js'), join(cwd, 'out.js'));
  symlinkSync('.env', join(cwd, 'env.js'));
  execFileSync('mkfifo', ['fifo.js'], { cwd });
  const files = [
    '.env',
    'notes.txt',
    'out.js',
    'env.js',
    'fifo.js',
    `../${outside.split('/').pop()}/other.js`,
    'app.js',
  ];
  const records = files.map((file) => {
    const err = { type: 'TypeError', message: 'x', stack: `TypeError: x\n    at ${cwd}/${file}:1:1` };
    return JSON.stringify({ level: 50, time: Date.now() + 1000, err });
  });
  const output = await format(cwd, records.join('\n'));
  expect([
    output.match(/\^/g).length,
    output.includes('\tsend('),
    output.includes('\x1b'),
    output.includes('hidden'),
  ]).toEqual([1, true, false, false]);
});
