// Records that put every frozen word list, grammar rule and masking rule to use. The sealed test holds a digest of
// their fingerprints, so this file cannot change either.
import { readFileSync } from 'node:fs';

const sealedEnglish = readFileSync(
  new URL('../../src/fingerprint/sealed/english.ts', import.meta.url),
  'utf8',
);
const listedVerbs = [...sealedEnglish.matchAll(/(?:VERB_LIKE|EITHER|NOUN_LIKE) = `([^`]*)`/g)];
const VERBS = [...listedVerbs.flatMap(([, list]) => list.split(/\s/)), 'frobnicate', 'reticulate', 'vacuum'];

const OBJECTS = ['the order', "'/etc/a'", 'user 42', 'of orders', 'job', 'timeout', 'cache is full', 'to S3'];
const FRAMES = [
  (verb, object) => `Failed to ${verb} ${object}`,
  (verb, object) => `[db] Error while ${verb.replace(/e$/, '')}ing ${object}, retrying`,
  (verb, object) => `${verb} ${object} failed`,
  (verb, object) => `${verb} ${object}`,
  (verb, object) => `${verb} ${object}\nthen stop\n`,
  (verb, object) => `Nightly ${verb} has failed. Reason: ${object}`,
];
const DETAILS = [
  'Unhandled error',
  'Details: no room due to',
  'postgres://app:swordfish@db/shop is down',
  'Bearer abcdefghij was refused',
  'sent Basic dXNlcjpwdw== and sk_live_abcdefghijklmnopqrs',
  'login?key=abc&password=swordfish --token xyz',
  '{"apiKey":"swordfish","tokenType":"opaque"}',
  'Failed to refresh token: timeout',
  'headers\nauthorization: Digest swordfish\ncookie: a=b',
  '"password" with value "swordfish" fails',
  'Path `password` (`swordfish`) is shorter',
  'AUTH bob swordfish',
  '-----BEGIN PRIVATE KEY-----\nabc\n-----END PRIVATE KEY----- is bad',
  "Failed query: select * from t where a = 'x'\nparams: swordfish",
  "insert into t values ('x') - duplicate key",
  "Select a plan from the list - it's required",
  "Delete from S3 failed: can't reach it - giving up",
];
const NON_ERRORS = [
  { tokens: 5, secret: false, kind: 'quota' },
  { password: 'two words', note: 'other words' },
  { title: 7, note: 'Select a plan from the list' },
  { path: ['user', 'password'], value: 'two words' },
  { message: 'Invalid', issues: [{ path: ['password'], message: 'swordfish is short', input: 'swordfish' }] },
];

const error = (message) => ({ type: 'Error', message, stack: `Error: ${message}\n    at /app/a.js:1:1` });
const pick = (list, index) => list[index % list.length];

export function generatedRecords() {
  const messages = VERBS.flatMap((verb, index) =>
    FRAMES.map((frame, offset) => frame(verb, pick(OBJECTS, index + offset))),
  );
  return [
    ...messages.map((msg, index) => ({ level: 50, msg, err: error(pick(DETAILS, index)) })),
    ...[...messages.slice(0, 200), ...DETAILS].flatMap((msg) => [
      { level: 50, msg },
      { level: 60, err: error(msg) },
    ]),
    ...NON_ERRORS.map((err) => ({ level: 50, msg: 'Job failed', err })),
  ];
}
