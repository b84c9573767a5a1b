import { isObject, safeGet } from '../../property.js';
import { maskText } from '../../secrets/mask-text.js';
import { findFrame } from '../../stack/frames.js';
import { childOutputText } from '../../text/child-output.js';
import type { ErrorAnalysis } from '../analyze.js';
import { type CauseChain, type ChainLink, systemReason } from '../chain.js';
import { errnoOf } from '../readers/system-call.js';
import type { Sentence } from '../sentence/sentence.js';
import { type Fact, FactCollector } from './collector.js';
import { RANK } from './keys.js';
import { errorLines, errorLinesOfStderr } from './output-lines.js';
import { addProperties } from './properties.js';
import { addValue } from './value.js';

// Class names that are too general to show, and the classes that Node uses internally for system errors
const GENERIC_CLASS =
  /^(?:(?:|Aggregate|Cant|Type|Suppressed|System|Node\w*)Error|(?:DOM|DNS|Errno|UV)Exception|\w*ExceptionWithHostPort)$/;
// The sentence already shows these two properties, as in `open '/a': No such file or directory`.
const SYSTEM_KEY = /^(?:errno|syscall)$/;
const MAX_SEARCHED_LENGTH = 10_000;

interface FactOptions {
  /** Whether properties that are `false` or a Buffer become facts too. */
  isThorough: boolean;
  /** Whether to add each errno's name, as in `code=ENOENT`, including those of an AggregateError's other errors. */
  namesErrno?: boolean;
}

/**
 * Returns the facts to print under an error, in the order of `RANK`. A fact is a `key=value` pair such as `status=503`.
 * Facts come from `links` (the error and its causes), and from any JSON or SQL in the message that was logged with the
 * error. A value is left out if the `sentence` (`Unable to ACTION: REASON`) or the `details` under it already show it.
 */
export function gatherFacts(
  { chain, logMessage, sentence, details }: ErrorAnalysis,
  links: readonly ChainLink[],
  { isThorough, namesErrno }: FactOptions,
): Fact[] {
  const messages = links.map(({ error }) => error.message);
  const collector = new FactCollector(shownText(sentence, details), messages, isThorough);
  if (namesErrno) addErrnoNames(collector, links, chain?.otherBranches ?? []);
  addValue(collector, 'data', logMessage.data, RANK.nested);
  addValue(collector, 'sql', logMessage.sql, RANK.sql);
  for (const link of links) {
    try {
      addClassNames(collector, link, link === links[0], link === links.at(-1));
      addFactsOfLink(collector, link);
    } catch {
      // A getter or a Proxy threw. The facts of the other errors are still useful.
    }
  }
  return collector.facts;
}

/** Returns the text that is printed above the facts, so that a fact which repeats it can be dropped. */
function shownText({ action = '', aside = '', clauses, reason = '' }: Sentence, details: string[]): string {
  let text = `${action}\n${aside}\n`;
  for (const clause of clauses) text += `${clause.text}\n`;
  text += reason;
  if (details.length > 0) text += `\n${details.slice(0, 10).join('\n')}`;
  return text.slice(0, MAX_SEARCHED_LENGTH);
}

function addErrnoNames(
  collector: FactCollector,
  links: readonly ChainLink[],
  otherBranches: readonly CauseChain[],
): void {
  for (const { parsed } of links) if (parsed.errno) collector.addErrnoName(parsed.errno.name);
  for (const { rootCause } of otherBranches) addErrnoNames(collector, [rootCause], []);
}

function addClassNames(
  collector: FactCollector,
  { error, parsed }: ChainLink,
  isOutermost: boolean,
  isInnermost: boolean,
): void {
  const { type, otherClassName } = error;
  // `TypeError` is in GENERIC_CLASS because `fetch` uses it for network errors. One with no cause, and with no errno or
  // status to explain it, is probably a bug in the code, so its class is shown after all.
  const isBug = type === 'TypeError' && isInnermost && !systemReason(parsed);
  if (isBug || (type !== 'Error' && !GENERIC_CLASS.test(type)))
    collector.add(isOutermost ? 'type' : 'cause', type, RANK.type);
  // `otherClassName` is set when the error's `name` and its constructor's name differ. It is not shown if `type`
  // contains it, as `SequelizeValidationError` contains `ValidationError`, or if a library threw the error.
  const addsInformation =
    otherClassName &&
    !type.includes(otherClassName) &&
    findFrame(error.frames, () => true)?.origin !== 'library';
  if (addsInformation && !GENERIC_CLASS.test(otherClassName))
    collector.add('class', otherClassName, RANK.minor);
}

function addFactsOfLink(collector: FactCollector, link: ChainLink): void {
  const { error, parsed, message } = link;
  const { properties, code } = error;
  const isErrnoName =
    parsed.errno !== undefined &&
    (code === parsed.errno.name || errnoOf(error)?.number === parsed.errno.number);
  addValue(collector, 'code', parsed.code ?? (isErrnoName ? undefined : code), RANK.code);
  addValue(collector, 'sql', message.sql, RANK.sql);
  if (parsed.stderr !== undefined) addChildOutput(collector, parsed.stderr, safeGet(properties, 'stdout'));

  const hasValidationIssues = message.issueKeys !== undefined;
  // For plain data that holds errors, such as the results of `Promise.allSettled`, `rest` is the data without them.
  const data = error.containerContents?.rest ?? properties;
  if (!Array.isArray(data)) addProperties(collector, Object(data), (key) => isAlreadyShown(link, key));
  else if (!hasValidationIssues) addValue(collector, 'items', data, RANK.value);
  if (!hasValidationIssues) addValue(collector, 'data', message.data, RANK.explanation);
}

/** Whether the property is already shown in another way, such as in the sentence, as a cause or as the `code` fact. */
function isAlreadyShown({ error, parsed, message }: ChainLink, key: string): boolean {
  if (key === 'code' && error.code !== undefined) return true;
  if (key === 'errors' && error.aggregateMembers.length > 0 && !error.containerContents) return true;
  const value = safeGet(error.properties, key);
  if (isObject(value) && (value === error.cause?.value || value === error.cleanupError?.value)) return true;
  if (parsed.propertiesNotToPrint?.includes(key) || message.issueKeys?.includes(key)) return true;
  const isSystemError = parsed.errno !== undefined || parsed.code !== undefined;
  return isSystemError && (SYSTEM_KEY.test(key) || isInTarget(value, parsed.operationTarget));
}

/** Whether a failed call's target contains the value, as `10.0.0.5:5432` contains the `address` and the `port`. */
function isInTarget(value: unknown, target: string | undefined): boolean {
  return (typeof value === 'string' || typeof value === 'number') && !!target?.includes(String(value));
}

function addChildOutput(collector: FactCollector, stderr: string, stdout: unknown): void {
  if (stderr.trim()) {
    collector.addEvenIfShown('stderr', errorLinesOfStderr(maskText(stderr)).join('\n'), RANK.explanation);
    return;
  }
  // With an empty stderr, stdout is shown, because compilers and linters report their errors there.
  const lines = errorLines(maskText(childOutputText(stdout) ?? ''));
  collector.addEvenIfShown('stdout', lines.join('\n'), RANK.explanation);
}
