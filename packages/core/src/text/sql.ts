import { either, lazy, sequence } from './pattern.js';

// select * from, insert into, delete from, with x as (
const READS_OR_WRITES =
  /select\s.{1,2000}?\sfrom\s|(?:insert|replace)(?: or \w+| ignore)? into\s|delete from\s|with \S+ as \(/;
// update "users" set
const UPDATES = /update\s+\S+\s+set\s/;
// create table, alter user
const DEFINES = /(?:create|alter|drop) (?:table|unique|index|user|role|view|type)\s/;

const statement = lazy(() => sequence([/^\s*/, either([READS_OR_WRITES, UPDATES, DEFINES])], 'is'));

export function isSql(text: string): boolean {
  return statement().test(text);
}

/** Some drivers write the bound values into the statement. */
export function withoutLiterals(sql: string): string {
  // An escaped quote goes first, so that it cannot end its literal.
  return sql.replace(/\\./gs, '_').replace(/(?:'[^']*(?:'|$)){1,100}/g, "'***'");
}
