import { saysNothing } from '../../english/stock-words.js';
import { type Chain, reasonFor } from '../chain.js';
import type { Message } from '../message/message.js';
import type { Sentence } from './sentence.js';

/** Returns the lines that go beneath a sentence. `messages` are the log call's and then each error's, outermost first. */
export function detailsOf(
  messages: Message[],
  { reason = '' }: Sentence,
  chain: Chain | undefined,
): string[] {
  let lines: string[] = [];
  for (const { quotingLine, details } of messages)
    if (quotingLine === undefined) lines = lines.concat(details);
  // A message that began by quoting an inner error goes on after that error's lines, and may repeat more of them.
  for (const { quotingLine, opening = '', text, details } of messages.toReversed()) {
    if (quotingLine === undefined) continue;
    const shown = new Set(lines);
    const isInSentence = reason.endsWith(quotingLine) && quotingLine.includes(text);
    const own = isInSentence ? details : [opening, text, ...details];
    lines = lines.concat(own.filter((line) => line && !shown.has(line)));
  }
  return lines.concat(otherMembers(chain));
}

/** Returns a line for each member of an aggregate that did not give the reason, and that says something else. */
function otherMembers(chain: Chain | undefined): string[] {
  if (!chain || chain.others.length === 0) return [];
  const texts = new Set(chain.others.map(describe));
  texts.delete(describe({ ...chain, links: [chain.root] }));
  return [...texts].filter(Boolean).map((text) => `also: ${text}`);
}

function describe({ links, root }: Chain): string {
  const wrappers = links.filter((link) => link !== root).map((link) => link.message.text);
  return [...wrappers.filter((text) => !saysNothing(text)), root.reading.operation, reasonFor(root)]
    .filter(Boolean)
    .join(': ');
}
