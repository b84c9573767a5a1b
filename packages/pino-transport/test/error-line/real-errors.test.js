import { prettyFactory } from '@cant/pino-transport';
import { expect, test } from 'vitest';
import { cases } from '../../../../test/support/cases.js';

const LABELS = { error: 'ERROR', 20: 'DEBUG', 30: 'INFO', 40: 'WARN', 50: 'ERROR', 60: 'FATAL' };
const SHORT = { '-i': 'ignore', '-o': 'messageFormat' };
const ALL = ['real-errors', 'library-errors', 'plain-lines', 'more-lines'].flatMap((name) =>
  cases(`${name}.jsonl`),
);

// In an expectation, `a|b` accepts either word. A `|` beside a space is literal, since it is part of a code frame.
const has = (text, part) =>
  part.split(/(?<=\S)\|(?=\S)/).some((one) => text.toLowerCase().includes(one.toLowerCase()));

function outputOf({ record, flags = [] }) {
  const pairs = flags.flatMap((flag, index) =>
    index % 2 ? [] : [[SHORT[flag] ?? flag.slice(2), flags[index + 1]]],
  );
  const options = Object.fromEntries(pairs);
  return prettyFactory({ colorize: false, ...options })(JSON.stringify(record));
}

test.each(ALL)('$id keeps its facts, and is short and true', (one) => {
  const { record, must = [], never = [], once = [], inSentence = [], notInSentence = [], location } = one;
  const output = outputOf(one);
  const [sentence, ...under] = output.trimEnd().split('\n');
  expect(must.filter((fact) => !has(output, fact))).toEqual([]);
  expect(never.filter((text) => has(output, text))).toEqual([]);
  expect(notInSentence.filter((text) => has(sentence, text))).toEqual([]);
  expect(once.filter((text) => output.split(text).length !== 2)).toEqual([]);
  expect(inSentence.filter((text) => !has(sentence, text))).toEqual([]);
  if (location) expect(output).toMatch(new RegExp(location.replace(' line ', '(?: line |:)')));
  expect(sentence).toContain(LABELS[record.level]);
  if (record.level !== 60) expect(sentence).not.toContain('Unable to continue');
  expect(sentence).not.toMatch(/ at .*node_modules.* line \d+$/);
  expect([sentence.length <= 280, under.length < 20, output.length <= 2000]).toEqual([true, true, true]);
});

test('the median output has at most three lines', () => {
  const lengths = ALL.map((one) => outputOf(one).trimEnd().split('\n').length).sort((a, b) => a - b);
  expect(lengths[lengths.length >> 1]).toBeLessThanOrEqual(3);
});
