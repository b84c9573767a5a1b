// Prepares an error's message for `pino-cant --summary`, which prints it and groups errors by it.

import { isGenericFailureText } from '../english/stock-words.js';
import { escapeText } from '../render/escape.js';
import { maskText } from '../secrets/mask-text.js';
import { cutMiddle } from '../text/cut.js';
import { type GeneralizedMessage, generalize } from './generalize.js';

/** A message in several forms, all with secrets masked. `text` and `pattern` are also escaped and cut for printing. */
export interface NormalizedMessage extends GeneralizedMessage {
  /** The message with its ids and paths still in it. */
  text: string;
  /** Whether the message says only that something failed, timed out or was interrupted, and not what. */
  isVague: boolean;
}

const MAX_SHOWN_LENGTH = 300;
const MAX_COMPARED_LENGTH = 2000;
// A message over MAX_COMPARED_LENGTH is compared by only this many characters at each end.
const COMPARED_END_LENGTH = 120;
const WORDS_PER_CLAUSE = 4;
// Matches a phrase that `firstWordsKey` skips, because it would use up the few words without identifying anything.
const LEAD_IN = /^(?:failed to|unable to|could not|couldn't|cannot|can't|error (?:while|when|in)) /i;
// Matches the words that make a short message vague, as in `socket hang up`, `The operation was aborted due to timeout`
// and `Request failed with status code 404`.
const INTERRUPTION =
  /\btime(?:d ?)?out|abort|cancel|closed?\b|terminated|reset|hang up|\b(?:status|response) code|\bHTTP \d/i;
const MAX_VAGUE_WORDS = 5;

// Results are cached, because in an outage thousands of errors have one message, and masking and generalising are slow.
const cache = new Map<string, NormalizedMessage>();
const MAX_CACHE_SIZE = 500;

/**
 * Returns the message in three forms. For the message `Order 17 not found in /orders/17`:
 * - `text` is for printing one error, and keeps the values that vary: `Order 17 not found in /orders/17`.
 * - `pattern` is for printing a group of errors: `Order … not found in /orders/…`.
 * - `comparisonKey` is for grouping errors, and also loses the whole of a path or URL: `Order … not found in …`.
 */
export function normalizeMessage(message: string): NormalizedMessage {
  if (message.length > MAX_SHOWN_LENGTH) return normalizeUncached(message);
  const cached = cache.get(message);
  if (cached) return cached;
  if (cache.size >= MAX_CACHE_SIZE) cache.clear();
  // The cache stores a copy, because in V8 a sliced string keeps its whole parent in memory. Concatenating copies it.
  const copy = ` ${message}`.slice(1);
  const normalized = normalizeUncached(copy);
  cache.set(copy, normalized);
  return normalized;
}

/**
 * Returns a grouping key made of each clause's first few words, and of the message's `keyTerms` (its statuses, error
 * codes and the like). Later words are dropped because they often vary, like `mug` in `No price for product mug`. A
 * clause in which an id has become `…` is not shortened, since the part of it that varies is already gone.
 */
export function firstWordsKey({ comparisonKey, keyTerms }: NormalizedMessage): string {
  const clauseStarts = comparisonKey.split(/[:;,.] /).map((clause) =>
    clause
      .replace(LEAD_IN, '')
      .split(' ')
      .filter((word) => !/^(?:an?|the|\W*)$/i.test(word))
      .slice(0, clause.includes('…') ? undefined : WORDS_PER_CLAUSE)
      // A slug, such as `steel-kettle`, names an item, and is treated as an id.
      .map((word, index) => (index > 0 && /^[a-z]+(?:-[a-z]+)+$/.test(word) ? '…' : word))
      .join(' '),
  );
  return [...clauseStarts, ...keyTerms].join(' ');
}

function normalizeUncached(message: string): NormalizedMessage {
  const masked = maskText(message);
  const { pattern, comparisonKey, keyTerms } =
    masked.length > MAX_COMPARED_LENGTH ? generalizeEnds(masked) : generalize(masked);
  const [text, shownPattern] = [masked, pattern].map((form) => escapeText(cutMiddle(form, MAX_SHOWN_LENGTH)));
  const longWordCount = comparisonKey.match(/\p{L}{4,}/gu)?.length ?? 0;
  const isVague =
    !/\p{L}/u.test(comparisonKey) ||
    isGenericFailureText(masked) ||
    (longWordCount <= MAX_VAGUE_WORDS && INTERRUPTION.test(comparisonKey));
  return { text: text as string, pattern: shownPattern as string, comparisonKey, keyTerms, isVague };
}

/**
 * Generalises only the start and the end of a long message. Each is cut to its final length after its ids have been
 * replaced. If it were cut first, ids of different lengths would make two similar messages end at different words.
 */
function generalizeEnds(message: string): GeneralizedMessage {
  const start = generalize(message.slice(0, MAX_COMPARED_LENGTH / 2));
  const end = generalize(message.slice(-MAX_COMPARED_LENGTH / 2));
  const join = (form: 'pattern' | 'comparisonKey'): string =>
    `${start[form].slice(0, COMPARED_END_LENGTH)}…${end[form].slice(-COMPARED_END_LENGTH)}`;
  return { pattern: join('pattern'), comparisonKey: join('comparisonKey'), keyTerms: [] };
}
