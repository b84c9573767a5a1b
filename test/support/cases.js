import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

export const INCIDENT_FILES = ['web-1', 'web-2'].map((name) =>
  fileURLToPath(new URL(`../cases/incident/${name}.log.gz`, import.meta.url)),
);

export function incidentLines() {
  return INCIDENT_FILES.flatMap((file) => gunzipSync(readFileSync(file)).toString().trimEnd().split('\n'));
}

export function caseLines(name) {
  return readFileSync(new URL(`../cases/${name}`, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');
}

export function cases(name) {
  return caseLines(name).map((line) => JSON.parse(line));
}
