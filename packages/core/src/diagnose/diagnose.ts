import { dieExitCode } from '../rules/exit-code.js';
import type { Location } from '../rules/location.js';
import { type Chain, chainOf, isEngineError, reasonFor, systemReason } from './chain.js';
import { locate } from './locate.js';
import { ownMessages } from './messages.js';
import { asString } from './property.js';
import type { VerbRecord } from './readers/verb.js';
import { composeSentence, type DiagnoseContext, type Sentence } from './sentence.js';
import { type Frame, parseFrames } from './stack/frames.js';

/** What went wrong, as plain data. Its texts are raw: rendering escapes them and masks passwords. */
export interface Diagnosis extends Omit<Sentence, 'authored'> {
  /** The host's errno number, or 0. */
  errno: number;
  /** The errno's name, such as `ENOENT`. */
  code?: string;
  /** A raw wait status, or 0. */
  status: number;
  /** From 1 to 255. */
  exitCode: number;
  location?: Location;
  /** A failed child's last line of stderr. */
  stderr?: string;
  /** Whether this looks like a fault in the code, such as a TypeError with no system cause. */
  bug: boolean;
  /** The frames of the error, then those of each cause. */
  frames: Frame[];
}

/** A diagnosis whose stacks are still text, since most lines never need them whole. */
export interface Finding extends Omit<Diagnosis, 'frames'>, Sentence {
  chain?: Chain;
  /** Set when a verb threw the error and the context adds nothing to its text. */
  verb?: VerbRecord;
}

/** Explains any thrown value or serialized error. It never throws, and never changes its argument. */
export function diagnose(error: unknown, context?: DiagnoseContext): Diagnosis {
  const { chain, authored: _authored, verb: _verb, ...diagnosis } = examine(error, context);
  return { ...diagnosis, frames: chain?.links.flatMap(({ cause }) => parseFrames(cause.frames)) ?? [] };
}

/** What Perl's `die` would exit with for this error: its errno, else a child's exit code, else 255. */
export function exitCodeOf(error: unknown): number {
  return examine(error).exitCode;
}

/** Perl's `"$!"`: the errno or status text, else the root error's message. Empty for no error. */
export function reasonOf(error: unknown): string {
  return error == null ? '' : reasonFor(chainOf(error).root);
}

export function examine(error: unknown, given?: DiagnoseContext): Finding {
  const context = {
    message: asString(given?.message),
    unableTo: asString(given?.unableTo),
    request: given?.request,
  };
  // With a message and no error, nothing was thrown. With neither, `undefined` was.
  const chain = error == null && (context.message || context.unableTo) ? undefined : chainOf(error);
  const links = chain?.links ?? [];
  const errno = chain?.root.reading.errno;
  const status = links.find((link) => link.reading.status)?.reading.status ?? 0;
  const messages = ownMessages(chain, context.message);
  const { action, authored, note, operation, reason } = composeSentence(chain, messages, context);
  return {
    action,
    authored,
    note,
    operation,
    reason,
    errno: errno?.number ?? 0,
    code: errno?.name,
    status,
    exitCode: dieExitCode({ errno: errno?.number, status }),
    location: locate(links, asString(given?.caller)),
    stderr: links.find((link) => link.reading.stderr)?.reading.stderr,
    bug: !!chain && !systemReason(chain.root.reading) && isEngineError(chain.root),
    chain,
    verb: context.unableTo ? undefined : messages[0]?.link?.reading.verb,
  };
}
