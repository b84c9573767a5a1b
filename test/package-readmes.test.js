// In a package's README, a `js` block opens with a comment that names its file, and a `console` block is a transcript.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { shell } from './support/processes.js';
import { ROOT } from './support/scratch.js';

/** Replaces what differs from run to run: times, dates, process ids and durations. */
const steady = (text) =>
  text
    .replace(/(?:[A-Z][a-z]{2} \d+ )?\d\d:\d\d:\d\d(?:\.\d{3})?(?: to \d\d:\d\d:\d\d)?/g, 'TIME')
    .replace(/\(\d+\):/g, '(PID):')
    .replace(/\d+ ms/g, 'N ms');

describe.concurrent.each(readdirSync(join(ROOT, 'packages')))("%s's README", (name) => {
  const readme = readFileSync(join(ROOT, 'packages', name, 'README.md'), 'utf8');
  const blocks = (language) =>
    [...readme.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);
  const files = Object.fromEntries(blocks('js').map((code) => [/^\/\/ (\S+)\n/.exec(code)?.[1], code]));
  const transcripts = blocks('console');

  test('runs each of its programs', () => {
    const commands = transcripts
      .join('')
      .match(/^\$ .*/gm)
      .join('\n');
    expect(Object.keys(files).filter((file) => !commands.includes(file))).toEqual([]);
  });

  test.each(transcripts)('shows the real output of %s', async (transcript) => {
    const commands = transcript
      .match(/(?<=^\$ ).*/gm)
      .map((line) => line.replace('npx pino-cant', 'pino-cant'));
    const { stdout } = await shell(`exec 2>&1\n${commands.join('\n')}`, files);
    expect(steady(stdout)).toBe(steady(transcript.replace(/^\$ .*\n/gm, '')));
  });
});
