import { dieExitCode, formatCant } from '@cant/core';
import { describe, expect, test } from 'vitest';
import { caseLines, cases } from '../../../../test/support/cases.js';

const location = { file: 'script.js', line: 12 };

test.each(cases('cant-lines.jsonl'))('formatCant $parts, errno $errno, status $status', (given) => {
  const { parts, errno, status, expected } = given;
  expect(formatCant(parts, { program: 'prog', errno, status, location })).toBe(expected);
});

test.each(cases('die-exit-codes.jsonl'))('dieExitCode errno $errno, status $status', (given) => {
  expect(dieExitCode(given)).toBe(given.expected);
});

describe.runIf(process.platform === 'linux')('errno', () => {
  const rows = caseLines('errno-linux.tsv')
    .slice(1)
    .map((row) => row.split('\t'));
  test.each(rows)('%s is %s, %s', (name, number, text) => {
    expect(formatCant('go', { program: 'p', errno: name })).toBe(`p: Unable to go: ${text}\n`);
    expect(formatCant('go', { program: 'p', errno: Number(number) })).toBe(`p: Unable to go: ${text}\n`);
    expect(dieExitCode({ errno: name })).toBe(Number(number));
  });
});

test('an errno that is not known still gives a reason', () => {
  expect(formatCant('go', { program: 'p', errno: 4000 })).toBe('p: Unable to go: Unknown error 4000\n');
});
