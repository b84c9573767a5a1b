import { joinLines, trimPunctuation, withoutColors } from '../../text/words.js';
import type { TextRules } from '../text-rules.js';
import { withoutHtml } from './html.js';
import { issuesInJson, type ValidationIssues, withIssues } from './issues.js';
import { findJson, messageIn } from './json.js';
import { hasCodeFrame, splitLines } from './lines.js';
import { FAILED_QUERY, type ParsedMessage, plainMessage } from './message.js';

// A message needs parsing only if it has a line break, a colour code, a JSON object, markup, knex's ` - ` or a query.
const HAS_STRUCTURE = /[\n\r\p{Cc}{<]| - |query: /u;
// Matches a line of a stack: `at total (/app/a.js:2:1)`, `at Array.map (<anonymous>)` or `... 3 lines matching cause`.
const FRAME =
  /^\s+(?:at \S.*(?::\d+\)?|\((?:<anonymous>|native|index \d+)\))(?: \{)?|\.\.\. \d+ (?:more|lines matching).*)$/;
const MAX_FRAME_LENGTH = 2000;
// Matches drizzle's `Failed query: SQL`, and captures the SQL without the bound values that follow it.
const DRIZZLE_WORDING = /^Failed query: (.*?)(?:\nparams: .*)?$/s;

/**
 * Splits a message into its main line (`text`), its other lines, and any SQL, JSON and stack frames. For example,
 * `Upload failed: {"message":"Too big"}` gives the text `Upload failed: Too big`.
 * `rules` supplies the functions that recognise SQL and mask secrets.
 * `issues` are a validator's complaints, such as `age: Too small`. The first is added to `text`, and the others to the
 * other lines. `issues` is ignored if the message contains its own list of issues as JSON, as zod's does.
 */
export function parseMessage(rawText: string, rules: TextRules, issues?: ValidationIssues): ParsedMessage {
  const message = HAS_STRUCTURE.test(rawText)
    ? parseStructured(rawText, rules)
    : plainMessage(rawText.trim());
  const hasIssuesFromJson = message.issueKeys !== undefined;
  return issues && !hasIssuesFromJson ? withIssues(message, issues) : message;
}

function parseStructured(rawText: string, rules: TextRules): ParsedMessage {
  const lines = withoutColors(rawText).split(/\r\n?|\n/);
  const frames = lines.filter(isFrame);
  const text = (frames.length > 0 ? lines.filter((line) => !isFrame(line)) : lines).join('\n');
  const message = readQuery(text, rules) ?? readText(rules.maskMultilineSecrets(text), rules);
  return frames.length > 0 ? { ...message, frames: frames.join('\n') } : message;
}

function isFrame(line: string): boolean {
  return line.length < MAX_FRAME_LENGTH && FRAME.test(line);
}

function readText(text: string, rules: TextRules): ParsedMessage {
  if (hasCodeFrame(text)) return splitLines(text, rules);
  return readJson(text, rules) ?? splitLines(withoutHtml(text), rules);
}

/** Separates the SQL from drizzle's or knex's message. Returns undefined for any other message. */
function readQuery(text: string, rules: TextRules): ParsedMessage | undefined {
  const { isSql, maskMultilineSecrets, maskSqlLiterals } = rules;
  const [, query] = DRIZZLE_WORDING.exec(text) ?? [];
  if (query) return { text: FAILED_QUERY, sql: maskSqlLiterals(joinLines(query)), details: [] };
  // knex's message has the form `SQL - REASON`.
  const dash = isSql(text) ? text.lastIndexOf(' - ') : -1;
  if (dash < 0) return undefined;
  return {
    ...splitLines(maskMultilineSecrets(text.slice(dash + ' - '.length)), rules),
    sql: maskSqlLiterals(joinLines(text.slice(0, dash))),
  };
}

/** Parses text that contains JSON, such as a service's response. Returns undefined if there is no JSON. */
function readJson(text: string, rules: TextRules): ParsedMessage | undefined {
  const json = findJson(text);
  if (!json) return undefined;
  const { before, value, after } = json;
  const issues = issuesInJson(value, rules);
  const isOnlyIssues = issues && Array.isArray(value);
  const jsonMessage = isOnlyIssues ? '' : (messageIn(value) ?? '');
  if (!jsonMessage && !issues) return splitLines(before + JSON.stringify(value) + after, rules);

  const isRepeat = jsonMessage !== '' && before.includes(jsonMessage);
  const start = isRepeat ? trimPunctuation(before, ' :') : before + jsonMessage;
  const message = { ...splitLines(start + after, rules), data: value };
  return issues ? withIssues(message, issues) : message;
}
