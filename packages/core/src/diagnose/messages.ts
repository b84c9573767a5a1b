import type { Chain, Link } from './chain.js';
import { fold, withoutRepeat } from './phrasing/repeats.js';

/** The words that a log call or one error adds. */
export interface Message {
  text: string;
  /** Absent for the log message. */
  link?: Link;
}

/** The log message, then each error's, outermost first, each less what it repeats from further in. */
export function ownMessages(chain: Chain | undefined, logMessage: string = ''): Message[] {
  const messages: Message[] = [];
  const inner: string[] = [];
  for (const link of chain?.links.toReversed() ?? []) {
    const whole = fold(link.cause.message);
    const text = inner.reduce(
      withoutRepeat,
      link.reading.words === link.cause.message ? whole : fold(link.reading.words),
    );
    messages.unshift({ text, link });
    inner.unshift(whole);
    if (text !== whole) inner.push(text);
  }
  const text = ownLogMessage(logMessage, chain?.links ?? [], inner);
  return text ? [{ text }, ...messages] : messages;
}

function ownLogMessage(logMessage: string, links: Link[], inner: string[]): string {
  // pino's default.
  if (logMessage === links[0]?.cause.message) return '';
  if (!logMessage.includes('\n')) return inner.reduce(withoutRepeat, logMessage);
  // Unless it repeats an error or a stack, it keeps its line breaks: they are signals, or shown as escapes.
  const frames = links[0]?.cause.frames;
  const withoutStack =
    frames && logMessage.endsWith(frames) ? logMessage.slice(0, -frames.length) : logMessage;
  const folded = fold(withoutStack);
  const own = inner.reduce(withoutRepeat, folded);
  return own === folded ? withoutStack : own;
}
