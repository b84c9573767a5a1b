import { exitCodeOf } from '@cant/core';
import { describe, expect, test } from 'vitest';
import { caseLines, cases } from './support/cases.js';
import { cli } from './support/processes.js';

describe.concurrent('a log stored in format 1', () => {
  const log = `${caseLines('stored-v1.jsonl').join('\n')}\n`;

  test('shows each record, the fatal one too, and none of our fields', async () => {
    expect((await cli(['--no-header'], log)).stdout.split('\n')).toEqual([
      'api: Unable to load the config: No such file or directory at app.js line 9',
      'The backup is incomplete at app.js line 10.',
      'api: Unable to reach the ledger: connect to 127.0.0.1:42979: Connection refused at app.js line 11',
      "api: Unable to open '/etc/api.json': No such file or directory at /srv/api/app.js line 12",
      '',
    ]);
  });

  test('keeps its bytes in JSON output', async () => {
    expect((await cli(['--format', 'json'], log)).stdout).toBe(log);
  });

  test("keeps a verb's exit code with no cause to read it from", () => {
    const verbs = cases('stored-v1.jsonl').filter(({ err }) => err.cant);
    const codes = verbs.map(({ err }) => exitCodeOf({ type: err.type, cant: err.cant }));
    expect(codes).toEqual([2, 3]);
  });
});
