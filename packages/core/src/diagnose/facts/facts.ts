import { get, isObject } from '../../property.js';
import { findErrno } from '../../rules/errno.js';
import { maskText } from '../../secrets/mask-text.js';
import { outputText } from '../../text/child-output.js';
import type { Link } from '../chain.js';
import type { Finding } from '../examine.js';
import { RANK } from './keys.js';
import { stderrLines, tellingLines } from './output-lines.js';
import { addProperties } from './properties.js';
import { FactSheet, type RankedFact } from './sheet.js';
import { addValue } from './value.js';

// These classes say nothing that the sentence has not.
const PLAIN_TYPE = /^(?:|Aggregate|Cant|Type|System)Error$/;
// The operation and the errno's text say these.
const SYSTEM_KEY = /^(?:errno|syscall)$/;
const MAX_SEARCHED_LENGTH = 10_000;

/** What the errors know beyond the sentence and its details, the most searched for first. */
export function gatherFacts({ links, logged, sentence, details }: Finding): RankedFact[] {
  const { action = '', note = '', operation = '', reason = '' } = sentence;
  const shownText = `${action}\n${note}\n${operation}\n${reason}\n${details.slice(0, 10).join('\n')}`;
  const sheet = new FactSheet(() => shownText.slice(0, MAX_SEARCHED_LENGTH));
  addValue(sheet, 'data', logged.data, RANK.nested);
  for (const link of links) {
    try {
      addError(sheet, link, link === links[0]);
    } catch {
      // A value can refuse even to be inspected. The other facts still serve.
    }
  }
  return sheet.facts;
}

function addError(sheet: FactSheet, { cause, reading, message }: Link, isOutermost: boolean): void {
  const { fields, type, alias, code } = cause;
  if (!PLAIN_TYPE.test(type)) sheet.add(isOutermost ? 'type' : 'cause', type, RANK.type);
  // `SequelizeValidationError` has said `ValidationError`.
  if (alias && !PLAIN_TYPE.test(alias) && !type.includes(alias)) sheet.add('class', alias, RANK.flag);
  const isErrnoName = reading.errno !== undefined && findErrno(code) === reading.errno;
  addValue(sheet, 'code', reading.code ?? (isErrnoName ? undefined : code), RANK.code);
  if (reading.stderr !== undefined) addOutput(sheet, reading.stderr, get(fields, 'stdout'));

  const isSystem = reading.errno !== undefined || reading.code !== undefined;
  const skips = (key: string): boolean =>
    (key === 'code' && code !== undefined) ||
    (key === 'errors' && cause.members.length > 0) ||
    (key === 'error' && isObject(cause.cause?.value) && cause.cause.value === fields.error) ||
    (isSystem && (SYSTEM_KEY.test(key) || isInOperation(get(fields, key), reading.subject))) ||
    !!reading.usedKeys?.includes(key) ||
    !!message.usedKeys?.includes(key);
  if (!Array.isArray(fields)) addProperties(sheet, fields, skips);
  else if (!message.usedKeys) addValue(sheet, 'items', fields, RANK.value);
  if (!message.usedKeys) addValue(sheet, 'data', message.data, RANK.explanation);
}

function isInOperation(value: unknown, subject: string | undefined): boolean {
  return (typeof value === 'string' || typeof value === 'number') && !!subject?.includes(String(value));
}

/** A compiler or a linter says what is wrong on stdout. */
function addOutput(sheet: FactSheet, stderr: string, stdout: unknown): void {
  const add = (key: string, lines: string[]): void => sheet.insist(key, lines.join('\n'), RANK.explanation);
  if (stderr.trim()) add('stderr', stderrLines(maskText(stderr)));
  else add('stdout', tellingLines(maskText(outputText(stdout) ?? '')));
}
