export const NOON = Date.parse('2026-12-21T12:00:00Z');

/** A record of an error that was thrown at `at`, with more `properties`. */
export const failure = (message, properties, at = '/app/src/db.js:12:3') => ({
  level: 50,
  name: 'api',
  err: { type: 'Error', message, stack: `Error: ${message}\n    at ${at}`, ...properties },
});

/** A text among the records stays a plain line. */
export const log = (records) =>
  records.map((record) => `${typeof record === 'string' ? record : JSON.stringify(record)}\n`).join('');

/** A different word of plain letters for each number. */
export const word = (number) => `z${[...String(number)].map((digit) => 'ghjklmpqrs'[digit]).join('')}`;
