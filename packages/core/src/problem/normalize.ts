// Prepares an error's message for a summary: safe to print, short, and reduced to the words that identify it.

import { isGenericFailureText } from '../english/stock-words.js';
import { escapeText } from '../render/escape.js';
import { maskText } from '../secrets/mask-text.js';
import { cutMiddle } from '../text/cut.js';
import { type GeneralizedMessage, generalize } from './generalize.js';

/** A message in its exact and general forms. All of them are masked and escaped. */
export interface NormalizedMessage extends GeneralizedMessage {
  text: string;
  /** Whether the message says only that something failed, timed out or was interrupted, and not what. */
  isVague: boolean;
}

const MAX_SHOWN_LENGTH = 300;
const MAX_COMPARED_LENGTH = 2000;
// How much of each end of a longer message is compared
const COMPARED_END_LENGTH = 120;
const OPENING_WORDS = 4;
// Phrases that `openingWords` skips, because they would fill its few words without identifying anything
const LEAD_IN = /^(?:failed to|unable to|could not|couldn't|cannot|can't|error (?:while|when|in)) /i;
// `socket hang up`, `The operation was aborted due to timeout`, `Request failed with status code 404`
const INTERRUPTION =
  /\btime(?:d ?)?out|abort|cancel|closed?\b|terminated|reset|hang up|\b(?:status|response) code|\bHTTP \d/i;
const MAX_VAGUE_WORDS = 5;

// A cache: in an outage thousands of errors have the same message, and masking and generalising it is slow.
const recent = new Map<string, NormalizedMessage>();
const MAX_RECENT = 500;

/** Returns a message masked, escaped and cut for display, and without its ids and paths for comparison. */
export function normalizeMessage(message: string): NormalizedMessage {
  if (message.length > MAX_SHOWN_LENGTH) return normalizeUncached(message);
  const known = recent.get(message);
  if (known) return known;
  if (recent.size >= MAX_RECENT) recent.clear();
  // The cache stores a copy, because in V8 a sliced string keeps its whole parent in memory. Concatenating copies it.
  const copy = ` ${message}`.slice(1);
  const wording = normalizeUncached(copy);
  recent.set(copy, wording);
  return wording;
}

/**
 * Returns a key made of each clause's first few words, and of the message's `identifiers`. Later words are dropped
 * because they often vary, like `mug` in `No price for product mug`. A clause that contains `…` is not shortened,
 * since the part of it that varies has been removed already.
 */
export function openingWords({ comparisonKey, identifiers }: NormalizedMessage): string {
  const openings = comparisonKey.split(/[:;,.] /).map((clause) =>
    clause
      .replace(LEAD_IN, '')
      .split(' ')
      .filter((word) => !/^(?:an?|the|\W*)$/i.test(word))
      .slice(0, clause.includes('…') ? undefined : OPENING_WORDS)
      // A slug, such as `steel-kettle`, names an item, and is treated as an id.
      .map((word, index) => (index > 0 && /^[a-z]+(?:-[a-z]+)+$/.test(word) ? '…' : word))
      .join(' '),
  );
  return [...openings, ...identifiers].join(' ');
}

function normalizeUncached(message: string): NormalizedMessage {
  const masked = maskText(message);
  const { pattern, comparisonKey, identifiers } =
    masked.length > MAX_COMPARED_LENGTH ? generalizeEnds(masked) : generalize(masked);
  const [text, shownPattern] = [masked, pattern].map((form) => escapeText(cutMiddle(form, MAX_SHOWN_LENGTH)));
  const isShort = (comparisonKey.match(/\p{L}{4,}/gu)?.length ?? 0) <= MAX_VAGUE_WORDS;
  const isVague =
    !/\p{L}/u.test(comparisonKey) ||
    isGenericFailureText(masked) ||
    (isShort && INTERRUPTION.test(comparisonKey));
  return { text: text as string, pattern: shownPattern as string, comparisonKey, identifiers, isVague };
}

/**
 * Generalises the two ends of a long message. Each is cut afterwards, or ids of different lengths would move the cut.
 */
function generalizeEnds(message: string): GeneralizedMessage {
  const start = generalize(message.slice(0, MAX_COMPARED_LENGTH / 2));
  const end = generalize(message.slice(-MAX_COMPARED_LENGTH / 2));
  const join = (form: 'pattern' | 'comparisonKey'): string =>
    `${start[form].slice(0, COMPARED_END_LENGTH)}…${end[form].slice(-COMPARED_END_LENGTH)}`;
  return { pattern: join('pattern'), comparisonKey: join('comparisonKey'), identifiers: [] };
}
