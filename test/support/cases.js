import { readFileSync } from 'node:fs';

export function caseLines(name) {
  return readFileSync(new URL(`../cases/${name}`, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');
}

export function cases(name) {
  return caseLines(name).map((line) => JSON.parse(line));
}
