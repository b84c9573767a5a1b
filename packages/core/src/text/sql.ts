// Recognises SQL in a message, and masks its string literals. Many English messages start like a statement, such as
// `Delete from S3 failed`. Treating one as SQL would mask everything after an apostrophe, so a text counts as SQL only
// if it also continues as only SQL does.

import { anyOfPatterns, lazy, sequence } from './pattern.js';

// Matches a name in any dialect's quotes: "users", `users` or [users].
const QUOTED_NAME = /(?:"[^"]{1,200}"|`[^`]{1,200}`|\[[^\]]{1,200}\])/;
// Matches an unquoted name, such as `users`. It excludes `failed` and `error`, as in `Create table failed (code 5)`.
const PLAIN_NAME = /(?!(?:failed|error)\b)[\w$#@\u00c0-\uffff-]{1,200}/;

// Matches the start of `where id = 7`, `where name like 'a%'` and `where exists (`.
const CONDITION = /where (?:'|[^']{0,200}?(?:[=<>(~?]| '|\$\d|\bis (?:not )?null))/;
// Matches `join b on`, `order by`, `limit 1`, `union select`, `for update` and `returning *`.
const OTHER_CLAUSE =
  /join [^']{1,200}? (?:on|using)\b|(?:group|order) by |limit [\d?$]|union (?:all )?\(?select |for update\b|returning [*"`]/;
// Matches the start of `select *`, `select count(` and `select "user"."id"`, but not `Select file(s)`.
const SELECT_LIST = /select (?:distinct )?(?:\*|[\w.]{1,100}\((?!s\))|["`][^"`]{1,200}["`]\.["`*])/;
// Matches the start of `create user bob with password 'x'` and `alter user 'bob'@'%' identified by 'x'`.
const SETS_PASSWORD = /(?:create|alter) (?:user|role) [^:]{0,300}?\b(?:password e?'|identified (?:by|with) )/;
// Matches a statement that uses a literal, even if it failed for being misspelt: `delete from t wher key = 'x'`.
const USES_LITERAL =
  /(?:select .+? from|\w+ into|delete from|update \S+ set) (?:(?!: )[^']){1,500}?(?:= ?|\((?:[^()']{0,200}, ?)?)'/;
// Matches the start of a statement that changes the schema (DDL), such as `create unique index` or `drop table`.
const DDL_START = /(?:create|alter|drop) (?:table|(?:unique )?index|user|role|view|type) /;
// Matches what follows the name in such a statement: `(id int`, `add column`, `as select` or `set timezone`.
const DDL_BODY =
  / ?\( ?\S{1,200} \w| (?:add|alter|drop|rename|modify|change|set|as|cascade)\b| on [^:']{1,200}?\(/;

// V8 compiles a regex when it first runs, and these are slow to compile. So each kind of statement has a separate
// pattern, which runs only on text that starts with one of its `firstWords`.
const statementPatterns = lazy(() => {
  const namePart = anyOfPatterns([QUOTED_NAME, PLAIN_NAME]).source;
  const name = `${namePart}(?:\\.${namePart}){0,3}`;
  const assignment = `set (?:\\(|${name} ?[=[])`;
  const clause = `(?:(?!: )[^']){1,500}?\\b${anyOfPatterns([CONDITION, OTHER_CLAUSE]).source}`;
  const rows = `(?:values? ?[(?]|\\(? ?select |default values|output inserted|overriding |with ${name} as\\b)`;
  const starts: [firstWords: string, start: RegExp | string][] = [
    ['select', SELECT_LIST],
    // Matches `select id from t where id =`, `delete from t where id =`, `… from (select` and `… from unnest(`.
    [
      'select delete',
      `(?:select .+? |delete )from (?:${clause}|\\( ?(?:select|values)\\b|\\w{1,100}\\((?!s\\)))`,
    ],
    // Matches `insert into users (id,`, `insert into users (id) values (` and `insert into users set id =`.
    [
      'insert replace',
      `(?:insert|replace)(?: or \\w+| ignore)? into ${name}(?: as ${name})? ?` +
        `(?:\\( ?${name} ?,|(?:\\([^()]{0,200}\\) ?)?${rows}|${assignment})`,
    ],
    // Matches `update users set name =` and `update users u set u.name =`.
    ['update', `update ${name}(?: as)?(?: ${name})? ${assignment}`],
    // Matches `with recent as (`.
    ['with', `with (?:recursive )?${name} as ?\\(`],
    ['create alter', SETS_PASSWORD],
    [
      'create alter drop',
      sequence([DDL_START, `(?:if (?:not )?exists |(?:only |concurrently )?${name}(?:${DDL_BODY.source}))`]),
    ],
    ['select insert replace update delete with create alter drop', USES_LITERAL],
  ];
  return starts.map(([firstWords, start]) => ({ firstWords, pattern: sequence(['^', start], 'i') }));
});

// Matches a statement that ends at its table name, such as `delete from users`. No clause marks it as SQL, so its
// keywords must be all lower case or all capitals, unlike the start of a sentence.
const bareStatement = lazy(() => {
  const start = /(?:(?:select|SELECT) .+? (?:from|FROM)|delete from|DELETE FROM|drop \w+|DROP \w+) /;
  // The table ends the text, or is quoted and followed by ` - `, which knex puts before the database's error message.
  const table = `(?:[\\w."\`]{1,200};?$|(?:${QUOTED_NAME.source}(?:\\.| as )?){1,3} - )`;
  return sequence(['^', start, table]);
});

const MAX_EXAMINED_LENGTH = 20_000;
// A cheap test that lets most text skip the long patterns. It captures the first word.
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
  // Spaces are collapsed and the length is limited, so that the patterns cannot take long.
  const start = text.slice(0, MAX_EXAMINED_LENGTH).replace(/\s+/g, ' ').trim();
  const isStatement = statementPatterns().some(
    ({ firstWords, pattern }) => firstWords.includes(firstWord) && pattern.test(start),
  );
  return isStatement || bareStatement().test(start);
}

/** Returns the statement with each string literal masked, because some drivers write the bound values into it. */
export function maskSqlLiterals(sql: string): string {
  // Each backslash escape first becomes `_`, so that an escaped quote cannot end its literal.
  return sql.replace(/\\./gs, '_').replace(/(?:'[^']*(?:'|$)){1,100}/g, "'***'");
}

/**
 * Whether both texts are SQL, and are equal up to their first value or placeholder. The rest is not compared, because
 * one text may have placeholders where the other has values.
 */
export function isSameSql(text: string, other: string): boolean {
  return isSql(text) && isSql(other) && beforeFirstValue(text) === beforeFirstValue(other);
}

/** Returns the statement up to its first placeholder or literal, without spaces, semicolons or hyphens. */
function beforeFirstValue(sql: string): string {
  return sql
    .slice(0, MAX_EXAMINED_LENGTH)
    .replace(/(?:[?$@:]|\b[NEX]?'|'|\b(?:\d|null\b|true\b|false\b)).*/is, '')
    .replace(/[\s;-]+/g, '');
}
