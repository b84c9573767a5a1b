import { saysNothing } from '../../english/stock-words.js';
import { type Chain, reasonFor } from '../chain.js';

/** A line for each member of an aggregate that did not give the reason, and that says something else. */
export function otherMembers(chain: Chain | undefined): string[] {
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
