// Many English messages open like a statement: `Delete from S3 failed`, `Select a plan from the list`. Treating
// one as SQL would mask everything after an apostrophe, so a text must also continue as only SQL does.
import { anyOfPatterns, lazy, sequence } from './pattern.js';

// "users", `users`, [users]
const QUOTED_NAME = /(?:"[^"]{1,200}"|`[^`]{1,200}`|\[[^\]]{1,200}\])/;
// public."users". In `Create table failed (code 5)`, `failed` is not a table.
const PLAIN_NAME = /(?!(?:failed|error)\b)[\w$#@\u00c0-\uffff-]{1,200}/;

// where id = 7, where name like 'a%', where exists (
const CONDITION = /where (?:'|[^']{0,200}?(?:[=<>(~?]| '|\$\d|\bis (?:not )?null))/;
// join b on, order by, limit 10, union select, for update, returning *
const OTHER_CLAUSE =
  /join [^']{1,200}? (?:on|using)\b|(?:group|order) by |limit [\d?$]|union (?:all )?\(?select |for update\b|returning [*"`]/;
// select *, select count(, select "user"."id", but not `Select file(s)`
const SELECT_LIST = /select (?:distinct )?(?:\*|[\w.]{1,100}\((?!s\))|["`][^"`]{1,200}["`]\.["`*])/;
// create user bob with password 'x', alter user 'bob'@'%' identified by 'x'
const DEFINES_USER = /(?:create|alter) (?:user|role) [^:]{0,300}?\b(?:password e?'|identified (?:by|with) )/;
// A failed statement is often misspelt, but still compares or lists a literal: wher key = 'x', valeus (1, 'x')
const USES_LITERAL =
  /(?:select .+? from|\w+ into|delete from|update \S+ set) (?:(?!: )[^']){1,500}?(?:= ?|\((?:[^()']{0,200}, ?)?)'/;
// create unique index, drop table
const DEFINES = /(?:create|alter|drop) (?:table|(?:unique )?index|user|role|view|type) /;
// What follows the name in a definition: (id int, add column, as select, set timezone
const DEFINITION =
  / ?\( ?\S{1,200} \w| (?:add|alter|drop|rename|modify|change|set|as|cascade)\b| on [^:']{1,200}?\(/;

// V8 compiles a pattern when it first runs, and these are slow to compile. So each opening is a separate pattern,
// which runs only on text that starts with one of its first words.
const statements = lazy(() => {
  const part = anyOfPatterns([QUOTED_NAME, PLAIN_NAME]).source;
  const name = `${part}(?:\\.${part}){0,3}`;
  const assignment = `set (?:\\(|${name} ?[=[])`;
  const clause = `(?:(?!: )[^']){1,500}?\\b${anyOfPatterns([CONDITION, OTHER_CLAUSE]).source}`;
  const rows = `(?:values? ?[(?]|\\(? ?select |default values|output inserted|overriding |with ${name} as\\b)`;
  const openings: [firstWords: string, opening: RegExp | string][] = [
    ['select', SELECT_LIST],
    // select id from users where, delete from users where, select id from (select, select id from unnest(
    [
      'select delete',
      `(?:select .+? |delete )from (?:${clause}|\\( ?(?:select|values)\\b|\\w{1,100}\\((?!s\\)))`,
    ],
    // insert into users (id, name), insert into users (id) values (, insert into users set id =
    [
      'insert replace',
      `(?:insert|replace)(?: or \\w+| ignore)? into ${name}(?: as ${name})? ?` +
        `(?:\\( ?${name} ?,|(?:\\([^()]{0,200}\\) ?)?${rows}|${assignment})`,
    ],
    // update users set name =, update users u set u.name =
    ['update', `update ${name}(?: as)?(?: ${name})? ${assignment}`],
    // with recent as (
    ['with', `with (?:recursive )?${name} as ?\\(`],
    ['create alter', DEFINES_USER],
    [
      'create alter drop',
      sequence([DEFINES, `(?:if (?:not )?exists |(?:only |concurrently )?${name}(?:${DEFINITION.source}))`]),
    ],
    ['select insert replace update delete with create alter drop', USES_LITERAL],
  ];
  return openings.map(([firstWords, opening]) => ({ firstWords, pattern: sequence(['^', opening], 'i') }));
});

// A statement that ends at its table name has no clause to identify it, so its keywords must be all in one case, unlike
// the start of a sentence. knex quotes the table, and adds ` - ` and the reason.
const bareStatement = lazy(() => {
  const opening = /(?:(?:select|SELECT) .+? (?:from|FROM)|delete from|DELETE FROM|drop \w+|DROP \w+) /;
  const table = `(?:[\\w."\`]{1,200};?$|(?:${QUOTED_NAME.source}(?:\\.| as )?){1,3} - )`;
  return sequence(['^', opening, table]);
});

const MAX_EXAMINED_LENGTH = 20_000;
// A cheap test that lets most text skip the long patterns
const MAY_BE_SQL = /^\s*(select|insert|replace|update|delete|with|create|alter|drop)\s/i;

// The last result is cached, because several steps ask about the same statement while one error is formatted.
let lastCheck = { text: '', isSql: false };

/** Whether the text starts with an SQL statement. Anything may follow the statement, such as a driver's message. */
export function isSql(text: string): boolean {
  const firstWord = MAY_BE_SQL.exec(text)?.[1]?.toLowerCase();
  if (!firstWord) return false;
  if (text !== lastCheck.text) lastCheck = { text, isSql: startsWithStatement(text, firstWord) };
  return lastCheck.isSql;
}

function startsWithStatement(text: string, firstWord: string): boolean {
  // With single spaces and a bounded length, the patterns cannot take long.
  const start = text.slice(0, MAX_EXAMINED_LENGTH).replace(/\s+/g, ' ').trim();
  const isStatement = statements().some(
    ({ firstWords, pattern }) => firstWords.includes(firstWord) && pattern.test(start),
  );
  return isStatement || bareStatement().test(start);
}

/** Returns the statement with each string literal masked, because some drivers write the bound values into it. */
export function maskSqlLiterals(sql: string): string {
  // Backslash escapes are removed first, so that an escaped quote cannot end its literal.
  return sql.replace(/\\./gs, '_').replace(/(?:'[^']*(?:'|$)){1,100}/g, "'***'");
}

/** Whether two texts are the same statement, of which one may have placeholders where the other has values. */
export function isSameStatement(text: string, other: string): boolean {
  return isSql(text) && isSql(other) && beforeFirstValue(text) === beforeFirstValue(other);
}

function beforeFirstValue(sql: string): string {
  return sql
    .slice(0, MAX_EXAMINED_LENGTH)
    .replace(/(?:[?$@:]|\b[NEX]?'|'|\b(?:\d|null\b|true\b|false\b)).*/is, '')
    .replace(/[\s;-]+/g, '');
}
