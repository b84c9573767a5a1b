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
  const links = chain?.links ?? [];
  const messages: Message[] = [];
  // Whole messages first, outermost first, since those are the longest repeats.
  let inner: string[] = [];
  for (const link of links.toReversed()) {
    const whole = fold(link.cause.message);
    const { words } = link.reading;
    const text = inner.reduce(withoutRepeat, words === link.cause.message ? whole : fold(words));
    messages.push({ text, link });
    inner = text && text !== whole ? [whole, ...inner, text] : [whole, ...inner];
  }
  const text = ownLogMessage(logMessage, links, inner);
  if (text) messages.push({ text, link: undefined });
  return messages.reverse();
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
