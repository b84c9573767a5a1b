import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/scratch.js';

const anchorsOf = (page) =>
  readFileSync(page, 'utf8')
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

/** Follows each link from a page on, and gives those that lead nowhere, or out of what is installed. */
function brokenLinks(start, installed) {
  const pages = new Set([start]);
  const broken = [];
  for (const page of pages) {
    for (const [link, file, anchor] of readFileSync(page, 'utf8').matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      const isThere = existsSync(target) && !relative(installed, target).startsWith('..');
      if (!isThere || (anchor && !anchorsOf(target).includes(anchor))) broken.push(`${page}: ${link}`);
      else if (target.endsWith('.md')) pages.add(target);
    }
  }
  return { broken, pages: pages.size };
}

test.each(readdirSync(join(ROOT, 'packages')))(
  "each link from %s's README works once it is installed",
  (name) => {
    const folder = join(ROOT, 'packages', name);
    const { broken, pages } = brokenLinks(join(folder, 'README.md'), join(folder, 'dist'));
    expect([broken, pages > readdirSync(join(ROOT, 'docs')).length]).toEqual([[], true]);
  },
);
