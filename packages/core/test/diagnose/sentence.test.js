import { formatError } from '@cant/core';
import { describe, expect, test } from 'vitest';

const line = (message, error = { message: 'quota reached' }) =>
  formatError(error, { program: 'p', message }).slice('p: '.length, -1);

describe('a message that names an action', () => {
  test.each([
    ['Failed to load the config', 'load the config'],
    ['FAILED TO load the config.', 'load the config'],
    ['Could not Connect to Redis', 'connect to Redis'],
    ["couldn't frobnicate it", 'frobnicate it'],
    ['Can’t reach the ledger!', 'reach the ledger'],
    ['Unable to Failed to load', 'load'],
    ['We were unable to charge the card', 'charge the card'],
    ['Error: failed to sync', 'sync'],
    ['Error saving the draft', 'save the draft'],
    ['Error while running the job', 'run the job'],
    ['error when retrying the upload', 'retry the upload'],
    ['Problem parsing the feed', 'parse the feed'],
    ['Exception setting the flag', 'set the flag'],
    ['An error occurred while creating the user', 'create the user'],
    ['Unexpected error during writing the index', 'write the index'],
    ['Error trying to stop the queue', 'stop the queue'],
    ['Error reading and writing the file', 'read and write the file'],
    ['Error re-indexing the shard', 're-index the shard'],
    ['Error initialising the pool', 'initialise the pool'],
    ['Error committing the batch', 'commit the batch'],
    ['Error pinging the host', 'ping the host'],
    ['Error hydrating the page', 'hydrate the page'],
    ['Failed loading the plugin', 'load the plugin'],
    ['Failed to loading the plugin', 'load the plugin'],
    ["open 'foo'", "open 'foo'"],
    ['send the receipt', 'send the receipt'],
    ['nightly export failed', 'complete nightly export'],
    ['Database migration failed', 'complete database migration'],
    ['Redis sync failed', 'complete Redis sync'],
    ['build step failed', 'complete build step'],
    ['sync job failed', 'complete sync job'],
    ['delete operation failed', 'complete delete operation'],
    ['GET request failed', 'complete GET request'],
    ['cache refresh failed', 'complete cache refresh'],
    ['upload failed', 'complete upload'],
    ['upload to S3 failed', 'complete upload to S3'],
    ['import of orders failed', 'complete import of orders'],
    ['run 42 failed', 'complete run 42'],
    ["job 'login' failed", "complete job 'login'"],
    ['delete user failed', 'delete user'],
    ['Send email failed', 'send email'],
    ['connect to redis failed', 'connect to redis'],
    ['connect failed', 'connect'],
    ['re-create index failed', 're-create index'],
    ['Update the index failed', 'update the index'],
    ["load 'a.json' failed", "load 'a.json'"],
    ['sign in failed', 'sign in'],
    ['Failed to save: quota reached', 'save'],
    ['Failed to save: Error: quota reached', 'save'],
    ['Failed to save: quota reached (try 2)', 'save (try 2)'],
    ['Error! Could not save', 'save'],
    ['Could not save. Reason: quota reached', 'save'],
    ['Failed at sending the mail', 'send the mail'],
    ['Failed to save: the disk said no', 'save: the disk said no'],
    ['Failed to open it (second try), skipping it', 'open it (second try), skipping it'],
    ['Failed to connect, retrying in 5s', 'connect (retrying in 5s)'],
    ['Could not send the mail. Will retry later.', 'send the mail (Will retry later)'],
  ])('%s', (message, action) => {
    expect(line(message)).toBe(`Unable to ${action}: quota reached`);
  });
});

describe('any other message is a link of the chain', () => {
  test.each([
    'read cache skipped',
    'request timeout',
    'cache miss',
    'load balancer unhealthy',
    'lock held by another process',
    'run loop died',
    'sync gave up',
    'read only mode',
    'close called twice',
    'commit called without a transaction',
    'write error on socket',
    'Worker 3 failed to start',
    'Checkout broke: failed to charge',
    "Cannot read properties of null (reading 'id')",
    'Error reporting is off',
    'Error in billing',
    'Error during shutdown',
    'Error string too long',
    'Cannot be null',
    'Failed to',
    'All retries failed',
    'Redis health check failed',
    'Validation failed',
    'handling a message failed',
    'charge card failed',
    'worker failed',
    'update user failed',
    'load balancer failed',
    'delete request failed',
    'Open orders',
    'something went wrong',
    '保存に失敗しました',
  ])('%s', (message) => {
    expect(line(message)).toBe(`Unable to continue: ${message}: quota reached`);
  });
});

describe('with no error', () => {
  test.each([
    ['disk almost full', 'disk almost full'],
    ["open 'foo'", "open 'foo'"],
    [
      "TypeError: Cannot set properties of null (setting 'a')",
      "TypeError: Cannot set properties of null (setting 'a')",
    ],
    ["Cannot access 'db' before initialization", "Cannot access 'db' before initialization"],
    ['Failed to send the receipt', 'Unable to send the receipt'],
    ['Failed to send: mailbox full', 'Unable to send: mailbox full'],
  ])('%s', (message, expected) => {
    expect(line(message, null)).toBe(expected);
  });
});

test("an engine's own message names no action", () => {
  const error = { name: 'TypeError', message: 'Cannot convert undefined or null to object' };
  expect(line(undefined, error)).toBe(
    'Unable to continue: TypeError: Cannot convert undefined or null to object',
  );
});

test('a reason does not end on a colon', () => {
  expect(line(undefined, { message: 'wrong version number:\n' })).toBe(
    'Unable to continue: wrong version number',
  );
});

test('each message of a chain is said once', () => {
  const root = { message: 'quota reached' };
  const error = { message: 'Could not store the draft: quota reached', cause: root };
  expect(line('Failed to publish', error)).toBe(
    'Unable to publish: Could not store the draft: quota reached',
  );
});

test.each([
  'fetch failed',
  'All promises were rejected',
  'Unknown error occurred',
  'An unexpected error has occurred.',
  'Could not save',
])('the wrapper %j says nothing new, and goes', (message) => {
  const error = { message, cause: { message: 'quota reached' } };
  expect(line('Failed to save', error)).toBe('Unable to save: quota reached');
});

test.each([
  ['[response] get /a/7 500 (13ms)', ''],
  ['GET /a/7?token=1 completed with status 500 in 1.5 ms', ''],
  ['GET /a/7 found no cart', ': GET /a/7 found no cart'],
])("an access log's %j", (message, kept) => {
  const request = { method: 'get', url: '/a/7?token=1' };
  expect(formatError('no', { program: 'p', message, request })).toBe(
    `p: Unable to serve GET /a/7${kept}: no\n`,
  );
});

test("where an operation is known, the root's complaint is the reason", () => {
  const error = {
    message: 'Could not resolve to a Repository',
    config: { method: 'post', url: 'http://api/graphql' },
  };
  expect(line(undefined, error)).toBe('Unable to POST http://api/graphql: Could not resolve to a Repository');
});

test("an aggregate's other members go beneath, each once", () => {
  const errors = ['no stock', 'no price', 'no stock', 'no price'].map((message) => ({
    message,
    stack: 'Error',
  }));
  expect(line('Failed to order', { message: '', errors })).toBe(
    'Unable to order: no stock\n    also: no price',
  );
});

test('SQL is a fact, once and as it was written', () => {
  const query = 'select "id" from "users" where "id" = $1';
  const error = {
    message: `Failed query: ${query}\nparams: 7`,
    query,
    cause: { message: 'too many connections' },
  };
  expect(line(undefined, error)).toBe(`Unable to continue: too many connections\n    sql=\`${query}\``);
});
