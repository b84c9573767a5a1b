import { mainScript } from '../host.js';
import { asString } from '../property.js';
import { dieExitCode } from '../rules/exit-code.js';
import type { Location } from '../rules/location.js';
import { locationOf, parseFrames, type StackFrame } from '../stack/frames.js';
import { isStackText } from '../stack/sections.js';
import { unwrap } from './causes/causes.js';
import { type Chain, isEngineError, readChain, reasonFor, systemReason } from './chain.js';
import type { Context, DiagnoseContext } from './context.js';
import { gatherFacts } from './facts/facts.js';
import { stderrLines } from './facts/output-lines.js';
import type { Fact, RankedFact } from './facts/sheet.js';
import { locate, type Place } from './location.js';
import type { VerbRecord } from './readers/verb.js';
import { readLogMessage } from './sentence/log-message.js';
import { phrase, type Sentence } from './sentence/sentence.js';

/** What went wrong, as plain data. Nothing is cut or escaped, and only the facts are sure to be masked. */
export interface Diagnosis extends Omit<Sentence, 'authored'>, Outcome {
  /** In the user's code, else in a library's. */
  location?: Location;
  /** The line of a failed child's stderr that says what is wrong. */
  stderr?: string;
  /** Whether this looks like a fault in the code, such as a TypeError with no system cause. */
  bug: boolean;
  /** The frames of the error, then those of each cause. */
  frames: Frame[];
  /** The lines of its messages that the sentence left out. */
  details: string[];
  /** What else it knows, the most searched for first. */
  facts: Fact[];
}

/** One call in a stack trace. */
export interface Frame extends Location, Pick<StackFrame, 'name' | 'origin'> {}

/** Perl's `$!` and `$?`, and what `die` makes of them. */
export interface Outcome {
  /** The host's errno number, or 0. */
  errno: number;
  /** The errno's name, such as `ENOENT`. */
  code?: string;
  /** A raw wait status, or 0. */
  status: number;
  /** From 1 to 255. */
  exitCode: number;
}

/** What each stage made of an error. A line is rendered from this. */
export interface Finding {
  /** Absent for a log message that came with no error. */
  chain?: Chain;
  place: Place;
  sentence: Sentence;
  details: string[];
  /** A function, since JSON output and a summary's repeats need few or none. */
  facts(): RankedFact[];
  bug: boolean;
  /** Set when a verb threw the error and the context adds nothing to its text. */
  verb?: VerbRecord;
}

/** The stages: unwrap, read, locate, phrase, gather facts. */
export function examine(error: unknown, context: Context): Finding {
  const { message = '', unableTo } = context;
  // With a message and no error, nothing was thrown. With neither, `undefined` was.
  const thrown = error == null && isStackText(message) ? message : error;
  const chain = thrown == null && (message || unableTo) ? undefined : readChain(unwrap(thrown));
  const links = chain?.links ?? [];
  const logged = readLogMessage(thrown === message ? '' : message, links);
  const place = locate(links, logged.frames, context);
  const sentence = phrase(chain, logged.text, context);
  const details = links.reduce((lines, link) => lines.concat(link.message.details), logged.details);
  return {
    chain,
    place,
    sentence,
    details,
    facts: () => gatherFacts(links, logged, () => wordsOf(sentence, details)),
    bug: !!chain && !systemReason(chain.root.reading) && isEngineError(chain.root),
    verb: unableTo || logged.text ? undefined : links[0]?.reading.verb,
  };
}

/** Explains any thrown value or serialized error. It never throws, and never changes its argument. */
export function diagnose(error: unknown, context?: DiagnoseContext): Diagnosis {
  const { chain, place, sentence, details, facts, bug } = examine(error, checkedContext(context));
  const { authored: _authored, ...words } = sentence;
  const links = chain?.links ?? [];
  const frames = links.flatMap(({ cause }) => parseFrames(cause.frames));
  return {
    ...words,
    ...outcomeOf(chain),
    location: place.location ?? locationOf(place.from),
    stderr: links.flatMap(({ reading }) => stderrLines(reading.stderr ?? ''))[0],
    bug,
    frames: frames.map(({ file, line, name, origin }) => ({ file, line, name, origin })),
    details,
    facts: facts().map(({ key, value }) => ({ key, value })),
  };
}

/** What Perl's `die` would exit with for this error: its errno, else a child's exit code, else 255. */
export function exitCodeOf(error: unknown): number {
  return outcomeOfError(error).exitCode;
}

/** Perl's `"$!"`: the errno or status text, else the root error's message. Empty for no error. */
export function reasonOf(error: unknown): string {
  return error == null ? '' : reasonFor(readChain(unwrap(error)).root);
}

export function outcomeOfError(error: unknown): Outcome {
  return outcomeOf(readChain(unwrap(error)));
}

export function outcomeOf(chain: Chain | undefined): Outcome {
  const errno = chain?.root.reading.errno;
  const status = chain?.links.find((link) => link.reading.status)?.reading.status ?? 0;
  const exitCode = dieExitCode({ errno: errno?.number, status });
  return { errno: errno?.number ?? 0, code: errno?.name, status, exitCode };
}

/** A caller's context, which may come from plain JavaScript. */
export function checkedContext(given: DiagnoseContext | undefined): Context {
  const { message, unableTo, request, caller } = given ?? {};
  return {
    message: asString(message),
    unableTo: asString(unableTo),
    request,
    caller: asString(caller),
    script: mainScript,
  };
}

function wordsOf(
  { action = '', note = '', operation = '', reason = '' }: Sentence,
  details: string[],
): string {
  return [action, note, operation, reason, ...details.slice(0, 10)].join('\n').slice(0, 10_000);
}
