import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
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

/** Follows the links between files from one page on. Returns the pages reached, and the links that lead nowhere. */
function followLinks(start) {
  const pages = new Set([start]);
  const broken = [];
  for (const page of pages) {
    const links = readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
    for (const [link, file, anchor] of links) {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)))
        broken.push(`${page}: ${link}`);
      else if (target.endsWith('.md')) pages.add(target);
    }
  }
  return { broken, pages: [...pages] };
}

/** Returns the cells of each row in the first table of options, with each link reduced to its text. */
function optionRowsOf(text) {
  const [table] = /^\| Option .*\n(?:\|.*\n)+/m.exec(text);
  const rows = table
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .trim()
    .split('\n');
  return rows.slice(2).map((row) => row.split(/ *\| */).slice(1, -1));
}

test('every page of the manual can be reached from the README, and no link is broken', () => {
  const { broken, pages } = followLinks(join(ROOT, 'README.md'));
  const manual = readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
  expect(broken).toEqual([]);
  expect(manual.filter((file) => !pages.includes(join(ROOT, 'docs', file)))).toEqual([]);
});

describe.each(readdirSync(join(ROOT, 'packages')))('%s', (name) => {
  const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

  test('has a README that links to no other file, since a registry shows it alone', () => {
    const readme = join(ROOT, 'packages', name, 'README.md');
    expect(followLinks(readme)).toEqual({ broken: [], pages: [readme] });
  });

  test('describes each option in the same words as the API page', () => {
    const section = read('docs/api.md').split(`\n## @cant/${name}\n`)[1];
    const inReadme = optionRowsOf(read('packages', name, 'README.md'));
    // A row for several options only refers to another table, so the README has to explain those itself.
    const expected = optionRowsOf(section).filter(([option]) => !option.includes(','));
    expect(inReadme).toEqual(expect.arrayContaining(expected));
  });

  test("has the project's licence", () => {
    expect(read('packages', name, 'LICENSE')).toBe(read('LICENSE'));
  });
});

test('the packages, their dependency on core and the docs all have one version', () => {
  const manifestOf = (...path) => JSON.parse(readFileSync(join(ROOT, ...path, 'package.json'), 'utf8'));
  const manifests = readdirSync(join(ROOT, 'packages')).map((name) => manifestOf('packages', name));
  const versions = [
    ...manifests.flatMap(({ version, dependencies, peerDependencies }) => [
      version,
      dependencies?.['@cant/core'] ?? version,
      peerDependencies?.['@cant/core'] ?? version,
    ]),
    ...readFileSync(join(ROOT, 'docs/installing.md'), 'utf8').match(/(?<=-)[\d.]+(?=\.tgz)/g),
  ];
  expect([...new Set(versions)]).toEqual([manifestOf().version]);
});
