import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './scratch.js';

/** Every page that users read, as a path from the repository's root. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
];

/**
 * Returns a page's fenced blocks in order. Each has the heading that it is under and the paragraph that leads to it.
 * A block that opens with a comment such as `// app.mjs` is a whole program, and has that name as its `file`.
 */
export function blocksOf(page) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const blocks = [];
  let heading = '';
  for (const match of text.matchAll(/^#+ ([^\n]*)|^ *```(\w*)\n(.*?)^ *```/gms)) {
    const [, title, language, code] = match;
    heading = title ?? heading;
    if (title) continue;
    const paragraph = text.slice(0, match.index).trimEnd().split('\n\n').at(-1);
    blocks.push({ heading, paragraph, language, code, file: /^\/\/ ([\w/-]+\.m[jt]s)\n/.exec(code)?.[1] });
  }
  return blocks;
}

/** Returns a page's JavaScript and TypeScript blocks that are not whole programs. */
export function snippetsOf(page) {
  return blocksOf(page).filter(({ language, file }) => /^[jt]s$/.test(language) && !file);
}

/** Returns a page's whole programs, as an object from each file's name to its text. */
export function programsOf(page) {
  return Object.fromEntries(blocksOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
}
