import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './scratch.js';

/** A page's JavaScript and TypeScript blocks, in order, each with the heading that it stands under. */
export function snippetsOf(page) {
  const sections = readFileSync(join(ROOT, page), 'utf8').split(/^#+ /m);
  return sections.flatMap((section) => {
    const heading = section.slice(0, section.indexOf('\n'));
    return [...section.matchAll(/^```[jt]s\n(.*?)^```/gms)].map(([, code]) => ({ heading, code }));
  });
}
