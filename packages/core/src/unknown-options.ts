import { escapeText } from './render/escape.js';

const returnedWarnings = new Set<string>();

/**
 * Returns a line of warning for each of `keys` that is not in `knownNames`. Each line starts with `prefix`, such as a
 * package's name, and suggests a similar name if there is one. The lines are remembered, so that a thread gives each
 * warning only once. Returns an empty string if there is no new warning.
 */
export function unknownOptionWarnings(
  prefix: string,
  keys: readonly string[],
  knownNames: readonly string[],
): string {
  const warnings = keys
    .filter((key) => !knownNames.includes(key))
    .map((key) => {
      const name = closestName(key, knownNames);
      const suggestion = name === undefined ? '' : ` Did you mean '${name}'?`;
      return `${prefix}: warning: the unknown option '${escapeText(key)}' is ignored.${suggestion}\n`;
    })
    .filter((warning) => !returnedWarnings.has(warning));
  for (const warning of warnings) returnedWarnings.add(warning);
  return warnings.join('');
}

/**
 * Returns the name most like `key`, ignoring case, or undefined if none is close. A name is close if the edits that
 * turn `key` into that name are at most a third of the name's length, rounded up.
 */
function closestName(key: string, names: readonly string[]): string | undefined {
  return names
    .filter((name) => key.length <= 2 * name.length)
    .map((name) => ({ name, distance: editDistance(key.toLowerCase(), name.toLowerCase()) }))
    .filter(({ name, distance }) => distance <= Math.ceil(name.length / 3))
    .sort((first, second) => first.distance - second.distance)[0]?.name;
}

/** The Levenshtein distance: how many letters must be added, removed or replaced to turn one text into the other. */
function editDistance(from: string, to: string): number {
  // `row[n]` is the distance from the letters of `from` that have been read so far to the first n letters of `to`.
  let row = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (const letter of from) {
    const above = row;
    row = [Number(above[0]) + 1];
    for (let index = 0; index < to.length; index++) {
      const replacing = Number(above[index]) + (letter === to[index] ? 0 : 1);
      row.push(Math.min(replacing, Number(above[index + 1]) + 1, Number(row[index]) + 1));
    }
  }
  return Number(row.at(-1));
}
