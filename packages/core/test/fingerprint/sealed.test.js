// Fingerprints are stored in users' logs. If one of these tests fails, undo the change. Never update RELEASED_DIGEST,
// and update the digest of the sealed code only when a name that it uses has been renamed.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { generatedRecords } from './generated-records.js';

const SOURCE = new URL('../../src/', import.meta.url);
const SEALED = new URL('fingerprint/sealed/', SOURCE);

// The fingerprints that commit dd8776e gives the generated records
const RELEASED_DIGEST = '2b5cef96aae0d0389ef6bc8ea55892fb';

const digest = (texts) => createHash('sha256').update(texts.join('\n')).digest('hex').slice(0, 32);

/** Bundles core with `edit` applied to each source file, and returns a digest of the generated records' fingerprints. */
async function digestOfFingerprints(edit = (_path, source) => source) {
  const load = ({ path }) => ({ contents: edit(path, readFileSync(path, 'utf8')), loader: 'ts' });
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('stored-fields/cant-field.ts', SOURCE))],
    bundle: true,
    format: 'cjs',
    write: false,
    plugins: [{ name: 'edit', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, load) }],
  });
  const module = {};
  new Function('module', outputFiles[0].text)(module);
  return digest(
    generatedRecords().map(({ level, msg, err }) => {
      const context = { message: msg, record: { isFatal: level === 60 } };
      return module.exports.cantField(err, context, 'api').fingerprint;
    }),
  );
}

test('the sealed code is unchanged, apart from comments, imports and layout', () => {
  const code = readdirSync(SEALED)
    .sort()
    .map((name) => readFileSync(new URL(name, SEALED), 'utf8'))
    .map((source) =>
      source.replace(/^import [^;]*;$|^ *(?:\/\/.*|\/\*\*(?:(?!\*\/)[\s\S])*\*\/)$/gm, '').replace(/\s/g, ''),
    );
  expect(digest(code)).toBe('2dad53de5ca3e28e02a0820b446d4703');
});

test('generated records have the fingerprints that the release gave them', async () => {
  expect(await digestOfFingerprints()).toBe(RELEASED_DIGEST);
});

test('no fingerprint moves when the live English, masking and SQL rules all change', async () => {
  const edited = [];
  // Every exported function that takes text, or an object and a key, returns a constant.
  function gut(path, source) {
    if (!/src[\\/](?:english[\\/]|secrets[\\/]|text[\\/]sql)/.test(path)) return source;
    const results = { string: "'changed'", boolean: 'true', 'ActionPhrase | undefined': 'undefined' };
    return source.replace(/^export function (\w+)\([^)]*\): ([\w |]+) \{/gm, (opening, name, type) => {
      if (!(type in results)) return opening;
      edited.push(name);
      return `${opening} return ${results[type]};`;
    });
  }
  expect(await digestOfFingerprints(gut)).toBe(RELEASED_DIGEST);
  expect(edited).toEqual(
    expect.arrayContaining(['isVerb', 'parseImperative', 'maskText', 'holdsSecret', 'isSql']),
  );
});
