// Renders the `key=value` line under an error's sentence (`Unable to ACTION: REASON at FILE line N`). The line has the
// facts, which come from the error's properties, and then the fields, which are the log record's other keys.

import type { ErrorAnalysis } from '../diagnose/analyze.js';
import type { ErrorSite } from '../diagnose/error-site.js';
import type { Fact } from '../diagnose/facts/collector.js';
import { tryOrUndefined } from '../host.js';
import { MINIFIED_COLUMN, type StackFrame } from '../stack/frames.js';
import { pathInPackage } from '../stack/paths.js';
import { cutMiddle, maxLengthToFit } from '../text/cut.js';
import { isSameSql, isSql } from '../text/sql.js';
import { commonPrefixLength } from '../text/words.js';
import { abridgeJson } from './abridge-json.js';
import { escapeText } from './escape.js';

const MAX_FACTS = 8;
const MAX_FACT_LENGTH = 300;
const MAX_LINE_LENGTH = 800;
const MIN_VALUE_LENGTH = 80;
// Long JSON is shortened to this share of the width allowed for a value, because dense JSON is hard to read.
const ABRIDGED_SHARE = 0.66;
const MAX_SHARED_FOLDER_LENGTH = 40;
// Matches a path in a logger's package. Such a frame explains nothing: pino-http creates an error for any 500 response.
const LOGGER_PACKAGE = /^[^\\/]*(?:pino|winston|bunyan|logger)/;
// Matches text that can be printed as it is: printable ASCII with no space, double quote, `=` or `@`. An `@` may follow
// a password in a URL, which `escapeText` must hide.
const PLAIN_WORD = /^[!#-<>-?A-~]+$/;
// The same, but also allows spaces. Such text needs only quotes.
const PLAIN_WORDS = /^[ !#-<>-?A-~]+$/;

/** Returns the first MAX_FACTS facts, each cut to MAX_FACT_LENGTH, and `moreFacts=N` if N were left out. */
export function limitFacts(facts: Fact[]): Fact[] {
  const keptFacts = (facts.length > MAX_FACTS ? facts.slice(0, MAX_FACTS) : facts).map(limitLength);
  if (facts.length > MAX_FACTS) keptFacts.push({ key: 'moreFacts', value: String(facts.length - MAX_FACTS) });
  return keptFacts;
}

/**
 * Returns at most one fact about the stack:
 * - If the error has only a library's frames, `from=FILE:LINE`. A logger's frame gives no fact.
 * - Otherwise `via=`, which names the caller of the failing code, unless a backtrace shows that caller already.
 */
export function frameFacts(
  { callerFrame, libraryFrame, location }: ErrorSite,
  hasBacktrace: boolean,
): Fact[] {
  if (!libraryFrame)
    return callerFrame && !hasBacktrace
      ? [{ key: 'via', value: callText(callerFrame, location?.file ?? '') }]
      : [];
  const file = pathInPackage(libraryFrame.file);
  return LOGGER_PACKAGE.test(file) ? [] : [{ key: 'from', value: `${file}:${libraryFrame.line}` }];
}

/**
 * Returns the facts and then the record's fields. A field that the sentence already shows is dropped. Where a fact and
 * a field say the same, only the field is kept, because the user chose its name.
 */
export function withRecordFields(
  facts: Fact[],
  fields: readonly Fact[],
  { sentence, site }: ErrorAnalysis,
): Fact[] {
  if (fields.length === 0) return facts;
  // The sentence may show the `caller` field as its location, and the request as its action: `Unable to serve GET /a`.
  const isInSentence = ({ key, value }: Fact): boolean =>
    key === 'caller' ? !!site.isLogCall : sentence.action === `serve ${value}`;
  const keptFields = fields.filter((field) => !isInSentence(field));
  return [...facts.filter((fact) => !keptFields.some((field) => repeats(field, fact))), ...keptFields];
}

/**
 * Returns `key=value key=value`, with quotes where a value needs them. If the values total more than MAX_LINE_LENGTH,
 * the longest are cut, unless `verbose` is set.
 */
export function renderPairs(pairs: readonly Fact[], verbose: boolean): string {
  const width = verbose ? Number.POSITIVE_INFINITY : valueWidth(pairs);
  return pairs.map((pair) => renderPair(pair, width)).join(' ');
}

/** Whether a field says the same as a fact, as `err.code=5` does for `code=5`, and `res=500` for `status=500`. */
function repeats(field: Fact, fact: Fact): boolean {
  if (isSameSql(field.value, fact.value)) return true;
  if (field.value !== fact.value) return false;
  if (field.key === 'res') return fact.key === 'status' || fact.key === 'res';
  return field.key === fact.key || field.key.endsWith(`.${fact.key}`);
}

/**
 * Returns the length to cut the longest values to, so that all the values total MAX_LINE_LENGTH, or Infinity if they
 * fit already. The result is at least MIN_VALUE_LENGTH, so a line with many values can stay longer.
 */
function valueWidth(pairs: readonly Fact[]): number {
  const length = pairs.reduce((sum, { value }) => sum + value.length, 0);
  if (length <= MAX_LINE_LENGTH) return Number.POSITIVE_INFINITY;
  const values = pairs.map(({ value }) => value);
  return Math.max(maxLengthToFit(values, MAX_LINE_LENGTH), MIN_VALUE_LENGTH);
}

function renderPair(fact: Fact, width: number): string {
  const { key, value, form } = fact;
  // A `styled` value has ANSI colours, so it is not cut and its ESC characters are kept.
  if (form === 'styled') return `${quote(key)}=${escapeText(value, '\x1b')}`;
  const short = cut(fact, width);
  return `${quote(key)}=${form === 'json' ? escapeText(short) : quote(short)}`;
}

function limitLength(fact: Fact): Fact {
  return fact.value.length <= MAX_FACT_LENGTH ? fact : { ...fact, value: cut(fact, MAX_FACT_LENGTH) };
}

function cut({ value, form }: Fact, width: number): string {
  if (value.length <= width) return value;
  // `abridgeJson` throws for invalid JSON, such as a value in which an earlier cut left a `…`.
  const abridgedJson =
    form === 'json' ? tryOrUndefined(() => abridgeJson(value, width * ABRIDGED_SHARE)) : undefined;
  return abridgedJson ?? cutMiddle(value, width);
}

/** Returns a call in V8's format, such as `checkout (src/users.ts:13)`, so that a terminal can link the path. */
function callText({ name, file, path, line, column }: StackFrame, locationFile: string): string {
  // Only a path outside the working directory is cut: it is usually another machine's, and so useless as a link.
  // For a path inside that directory, `file` is relative and so differs from `path`.
  const isOutsideWorkingDirectory = file === path;
  const shownFile = isOutsideWorkingDirectory ? withoutLongSharedFolder(file, locationFile) : file;
  if (column > MINIFIED_COLUMN) return `(${shownFile}:${line}:${column})`;
  return name ? `${name} (${shownFile}:${line})` : `(${shownFile}:${line})`;
}

/** Replaces the folder that `file` shares with `locationFile` by `…`, if it is long. The sentence already shows it. */
function withoutLongSharedFolder(file: string, locationFile: string): string {
  if (file.length <= MAX_SHARED_FOLDER_LENGTH) return file;
  const sharedFolder = /^.*(?=[\\/])/.exec(file.slice(0, commonPrefixLength(file, locationFile)))?.[0] ?? '';
  return sharedFolder.length > MAX_SHARED_FOLDER_LENGTH ? `…${file.slice(sharedFolder.length)}` : file;
}

function quote(text: string): string {
  if (PLAIN_WORD.test(text)) return text;
  if (PLAIN_WORDS.test(text)) return `"${text}"`;
  // SQL goes in backticks, so that its double quotes need no escapes and a search for the statement still finds it.
  if (text.includes('"') && !text.includes('`') && isSql(text)) return escapeText(`\`${text}\``);
  const needsQuotes = text === '' || /[\s"=]/.test(text);
  return escapeText(needsQuotes ? `"${text.replaceAll('"', '\\"')}"` : text);
}
