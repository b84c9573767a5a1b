import { maskBlocks } from '../../secrets/shapes.js';
import { isSql, withoutLiterals } from '../../text/sql.js';
import { fold, trimStops, withoutColors } from '../../text/words.js';
import { withoutHtml } from './html.js';
import { type Issues, issuesIn, withIssues } from './issues.js';
import { findJson, messageIn } from './json.js';
import { splitLines } from './lines.js';

/** A message, taken apart so that nothing has to be folded into one long line. */
export interface Message {
  /** The part that says what is wrong, on one line. */
  text: string;
  /** The other lines, in their own layout. */
  details: string[];
  /** A statement that stood before the text. */
  sql?: string;
  /** JSON that the text was taken from. */
  data?: unknown;
  /** Stack frames that stood in it. */
  frames?: string;
  /** The properties of the error that the text has used. */
  usedKeys?: readonly string[];
}

// What any of the steps below needs: a line break, a colour, JSON, markup, knex's ` - ` or a query.
const HAS_STRUCTURE = /[\n\r\p{Cc}{<]| - |query: /u;
// `    at total (/app/a.js:2:1)`, `    at Array.map (<anonymous>)`, and Node's `    ... 3 lines matching cause`
const FRAME =
  /^\s+(?:at \S.*(?::\d+\)?|\((?:<anonymous>|native|index \d+)\))(?: \{)?|\.\.\. \d+ (?:more|lines matching).*)$/;
// drizzle: `Failed query: SQL`, then its bound values
const FAILED_QUERY = /^(Failed query: )(.*?)(?:\nparams: .*)?$/s;

/** `issues` are those that the error lists in a property. */
export function readMessage(words: string, issues?: Issues): Message {
  const message = HAS_STRUCTURE.test(words) ? takeApart(words) : { text: words.trim(), details: [] };
  return issues && !message.usedKeys ? withIssues(message, issues) : message;
}

function takeApart(words: string): Message {
  const lines = withoutColors(words).split(/\r\n?|\n/);
  const [frames, others] = [[], []] as [string[], string[]];
  for (const line of lines) (line.length < 2000 && FRAME.test(line) ? frames : others).push(line);
  const text = others.join('\n');
  const message = readQuery(text) ?? readJson(maskBlocks(text)) ?? splitLines(withoutHtml(maskBlocks(text)));
  return frames.length > 0 ? { ...message, frames: frames.join('\n') } : message;
}

function readQuery(text: string): Message | undefined {
  const [, lead, query] = FAILED_QUERY.exec(text) ?? [];
  if (query) return { text: lead + withoutLiterals(fold(query)), details: [] };
  // knex: `SQL - REASON`
  const dash = isSql(text) ? text.lastIndexOf(' - ') : -1;
  if (dash < 0) return undefined;
  return { ...splitLines(maskBlocks(text.slice(dash + 3))), sql: withoutLiterals(fold(text.slice(0, dash))) };
}

function readJson(text: string): Message | undefined {
  const json = findJson(text);
  if (!json) return undefined;
  const { before, value, after } = json;
  const issues = issuesIn(value);
  const said = issues && Array.isArray(value) ? '' : messageIn(value);
  if (!said && !issues) return splitLines(before + JSON.stringify(value) + after);
  const isRepeat = !!said && before.includes(said);
  const message = {
    ...splitLines((isRepeat ? trimStops(before, ' :') : before + (said ?? '')) + after),
    data: value,
  };
  return issues ? withIssues(message, issues) : message;
}
