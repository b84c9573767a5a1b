import { expect, test } from 'vitest';
import { failure } from '../../../../test/support/records.js';
import { summarize } from './in-process.js';

const LIBRARY = 'run (/app/node_modules/lib/index.js:9:1)';
const refused = (error) =>
  failure(
    'Request failed with status code 400',
    {
      config: { method: 'post', url: 'https://auth.test/token' },
      response: { status: 400, data: { error } },
    },
    LIBRARY,
  );
const closed = (msg) => ({
  ...failure('socket closed', {}, `${LIBRARY}\n    at handler (/app/a.js:2:1)`),
  msg,
});

test.each([
  [
    'the middle of a message',
    (why) => failure(`Migration failed\n${why}\nRolled back`, {}, LIBRARY),
    ['column "age" already exists', 'permission denied for schema public'],
  ],
  [
    "a child's stderr",
    (why) =>
      failure(`Command failed: git fetch\nfatal: ${why}\nPlease try again later.\n`, { code: 128 }, LIBRARY),
    ['Could not read from remote repository', 'SSL certificate has expired'],
  ],
  ["a response's body", refused, ['invalid_grant', 'invalid_client']],
  ['the log message of a vague error', closed, ['Payment failed', 'Redis failed']],
])('causes that differ only in %s are two problems, and both are named', (_where, make, causes) => {
  const { problems, text } = summarize(causes.map(make));
  expect(problems).toHaveLength(2);
  for (const cause of causes) expect(text).toContain(cause);
});

test.each([
  ['index-BxKq_wPa.js', 'index-DfRtYuIo.js', 1],
  ['user-settings.js', 'user-profiles.js', 2],
])('the same throw in %s and %s makes %i problems', (first, second, count) => {
  const records = [first, second].map((file) => failure('no price', {}, `price (/app/dist/${file}:2:1)`));
  expect(summarize(records).problems).toHaveLength(count);
});
