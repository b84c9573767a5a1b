import { wrapWords } from '../summary/wrap.js';
import { FLAG_SECTIONS, type Flag } from './flag-table.js';

const WIDTH = 80;
const DESCRIPTION_COLUMN = 31;

const INTRODUCTION = `Usage: pino-cant [options] [file...]

Prints each error in a pino log as one sentence, and the other records as
pino-pretty does. Reads stdin when no file is named, or for a file named -.
It knows gzip, and logs saved by Docker, Kubernetes, journalctl -o json, jq,
aws logs and gcloud logging.

  node app.js | pino-cant
  pino-cant --others hide --header app.log
  pino-cant --summary app.log app.log.1.gz
  pino-cant --gate 10m app.log
  pino-cant --merge --where reqId=req-7 web-1.log web-2.log`;

const EXIT_CODES = `Exit codes:
  0    Success
  1    A bad config file
  64   A mistake in these options
  65   An input is damaged or is not a log, --fail found no record that has a
       level, or --gate found no record on one side of TIME
  Otherwise the errno of an input or output that failed. See also --fail
  and --gate.`;

/** Returns the text of `pino-cant --help`, which fits 80 columns. */
export function helpText(): string {
  const sections = Object.entries(FLAG_SECTIONS).map(([heading, flags]) =>
    [`${heading}:`, ...flags.flatMap(flagRows)].join('\n'),
  );
  return [INTRODUCTION, ...sections, EXIT_CODES].join('\n\n');
}

/** Returns one flag's rows of the help. The description starts beside the flag, or below a flag that is too long. */
function flagRows({ name, short, valueName, usage, help }: Flag): string[] {
  if (!help) return [];
  const spelling = `  ${short ? `-${short},` : '   '} ${usage ?? `--${name} ${valueName ?? ''}`.trim()}`;
  const indent = ' '.repeat(DESCRIPTION_COLUMN);
  const rows = wrapWords(help, WIDTH - DESCRIPTION_COLUMN).map((row) => indent + row);
  if (spelling.length >= DESCRIPTION_COLUMN) return [spelling, ...rows];
  return rows.map((row, index) => (index === 0 ? spelling + row.slice(spelling.length) : row));
}
