// Every output that the docs show is in a `console` block, whose commands are run here. A line that is only `…`
// stands for lines that the page leaves out.
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { blocksOf, PAGES, programsOf } from './support/snippets.js';
import { replay } from './support/transcripts.js';

/** Replaces what differs each time that a program runs: times, process ids and durations. */
const withoutRunDetails = (text) =>
  text
    .replace(/\d\d:\d\d:\d\d\.\d{3}/g, 'TIME')
    .replace(/(?<=[(/])\d+(?=\):)/g, 'PID')
    .replace(/\d+ ms/g, 'N ms');

/** Returns `actual` with `…` in place of each run of lines that `shown` leaves out, if the other lines match. */
function abridge(actual, shown) {
  const parts = shown.split(/^…\n/m).map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`^${parts.join('(?:[^\\n]*\\n)+')}$`).test(actual) ? shown : actual;
}

/** Whether a block is something for the reader to write, or a transcript that this file checks. */
function isInputOrChecked({ language, code, paragraph }) {
  if (language === 'console') return code.startsWith('$ ');
  if (language === 'sh') return !/^\$ /m.test(code);
  if (language === 'json') return paragraph.includes('`package.json`');
  return language === 'js' || language === 'ts';
}

describe.concurrent.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(page);
  const transcripts = blocks.filter(({ language }) => language === 'console');

  test('has no output that nothing checks', () => {
    expect(blocks.filter((block) => !isInputOrChecked(block))).toEqual([]);
  });

  test('runs or imports each of its programs, whose names all differ', () => {
    const programs = programsOf(page);
    const uses = blocks.flatMap(({ code }) => code.match(/^(?:\$|import) .*/gm) ?? []).join('\n');
    const used = Object.keys(programs).filter((file) => uses.includes(basename(file)));
    expect(used).toEqual(blocks.flatMap(({ file }) => file ?? []));
  });

  test.each(transcripts)('shows the real output under $heading', async ({ code }) => {
    // The output for a saved log is the same each time, so its times and pids must match too.
    const normalize = /^\$ .*\bnode /m.test(code) ? withoutRunDetails : String;
    const shown = normalize(code);
    expect(abridge(normalize(await replay(page, code)), shown)).toBe(shown);
  });
});
