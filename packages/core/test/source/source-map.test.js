import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { run, startCommand } from '../../../../test/support/processes.js';
import { folderWith } from '../../../../test/support/scratch.js';

const REGISTER = ['--import', '@cant/exit-handler/register'];
const placeIn = ({ stderr }) => / at (.* line \d+)$/m.exec(stderr)?.[1];
const crash = (cwd, file) => startCommand(process.execPath, [...REGISTER, file], { cwd }).done.then(placeIn);

const THROW = "throw new Error('x');";
const MAPPED = 'src/a.ts line 3';
const PLAIN = 'app.js line 1';
const MAP = { version: 3, sources: ['src/a.ts'], names: [], mappings: 'AAEA' };

function withMap(map, comment = '//# sourceMappingURL=a.map') {
  const files = { 'a.map': typeof map === 'string' ? map : JSON.stringify({ ...MAP, ...map }) };
  return run(`${THROW}\n${comment}`, { files, flags: REGISTER }).then(placeIn);
}

describe.concurrent('with a real bundler', () => {
  test("webpack's scoped package name is no part of the path", async () => {
    const cwd = folderWith({ 'package.json': '{ "name": "@acme/api" }', 'src/a.js': `\n\n${THROW}` });
    const output = { path: join(cwd, 'dist') };
    await promisify(webpack)({
      context: cwd,
      entry: './src/a.js',
      mode: 'none',
      target: 'node',
      devtool: 'source-map',
      output,
    });
    expect(readFileSync(join(cwd, 'dist/main.js.map'), 'utf8')).toContain('webpack://@acme/api/');
    expect(await crash(cwd, 'dist/main.js')).toBe('src/a.js line 3');
  });

  test.each(['src/é 1%.js', 'bin/www'])("esbuild's source %s", async (file) => {
    const cwd = folderWith({ [file]: `\n\n${THROW}` });
    buildSync({
      absWorkingDir: cwd,
      entryPoints: [file],
      outfile: 'dist/main.js',
      sourcemap: true,
      loader: { '': 'js' },
    });
    expect(await crash(cwd, 'dist/main.js')).toBe(`${file} line 3`);
  });
});

describe.concurrent('a valid map', () => {
  test.each([
    ['with a BOM', `\ufeff${JSON.stringify(MAP)}`, MAPPED],
    ['with an encoded source', { sources: ['src/%C3%A9.ts'] }, 'src/é.ts line 3'],
    ['with segments out of order', { mappings: 'oBAAA,pBAEA' }, MAPPED],
    [
      'in sections',
      { mappings: undefined, sections: [{ offset: { line: 0, column: 2 }, map: MAP }] },
      MAPPED,
    ],
    ['with a null source', { sources: [null] }, PLAIN],
    ['whose last segment has one field', { mappings: 'AAEA,C' }, PLAIN],
  ])('%s', async (_name, map, place) => {
    expect(await withMap(map)).toBe(place);
  });

  test('named with no space', async () => {
    expect(await withMap({}, '//#sourceMappingURL=a.map')).toBe(MAPPED);
  });

  test('named by a file: URL', async () => {
    const maps = folderWith({ 'a.map': JSON.stringify({ ...MAP, sources: ['/src/a.ts'] }) });
    expect(await withMap({}, `//# sourceMappingURL=file://${maps}/a.map`)).toBe(`/${MAPPED}`);
  });
});

test.concurrent.each([
  { version: 2 },
  { mappings: 'AAE' },
  { mappings: 'AAEAAA' },
  { mappings: 'AAEA,,' },
  { mappings: 'AAEA;!' },
  { mappings: 'AAEg' },
  { mappings: 'AAEA;ACAA' },
  { mappings: 'AAEAA' },
  { mappings: 'AAEA;DAAA' },
  { mappings: 'AAggggggEA' },
  { sources: [7] },
  { sourceRoot: 7 },
  { sections: [{ offset: { line: 0, column: 0 }, map: MAP }] },
])('the invalid map %j gives the plain location', async (map) => {
  expect(await withMap(map)).toBe(PLAIN);
});

test.concurrent.each(['\u2028', '\u2029', '\r'])('lines are counted as V8 does, after %j', async (end) => {
  const { stderr } = await run(`/* a${end}b */\nnull.x;\nconst other = 1;`, { flags: REGISTER });
  expect(stderr).toMatch(/ line 3\n\tnull\.x;\n/);
});
