import { formatError } from '@cant/core';
import { expect, test } from 'vitest';
import { isSql, maskSqlLiterals } from '../../src/text/sql.ts';

test.each([
  "select * from users where email = 'hunter2'",
  "select id from users u where u.email like 'hunter2%'",
  "Select Id From Users Where Email = 'hunter2'",
  "select id\n  from users\n  where 'hunter2' = any(emails)",
  "select id from a, b where a.x in ('hunter2')",
  "select id from a left join b on b.x = 'hunter2'",
  "select id from users where created between 'hunter2' and now()",
  "select id from users where token is distinct from 'hunter2'",
  "select id from users where tags @> 'hunter2'",
  "select id from users where name similar to 'hunter2'",
  "select x from (select 'hunter2' as x) t",
  "select x from unnest('hunter2') x",
  "select 'hunter2', name from users",
  "SELECT crypt('hunter2', gen_salt('bf'))",
  `SELECT ${'"User"."id" AS "User_id", '.repeat(200)}1 FROM "user" "User" WHERE "User"."key" = 'hunter2'`,
  "SELECT TOP 1 [id] FROM [dbo].[users] WITH (NOLOCK) WHERE [key] = N'hunter2'",
  "insert into users values ('hunter2')",
  "insert into `users` (`key`) values ('hunter2') - Duplicate entry",
  `INSERT INTO "public"."users" ("id","key") VALUES (DEFAULT,'hunter2') RETURNING "id";`,
  "INSERT INTO [users] ([key]) OUTPUT INSERTED.[id] VALUES (N'hunter2')",
  "insert or replace into users(key) select 'hunter2'",
  "insert into `my db`.users set `key` = 'hunter2'",
  "insert into app-prod.users (a, b) values (1, 'hunter2')",
  "replace into users value ('hunter2')",
  "update users set key='hunter2'",
  "UPDATE users AS u SET (a, b) = ('hunter2', 1)",
  "update users set data['key'] = 'hunter2'",
  "delete from sessions where token = 'hunter2'",
  "DELETE FROM sessions s USING users u WHERE u.key = 'hunter2'",
  "select id from users wher key = 'hunter2'",
  "insert into users valeus (1, 'hunter2')",
  "with t as (select 'hunter2') select * from t",
  "create user bob with encrypted password 'hunter2'",
  "ALTER USER 'bob'@'%' IDENTIFIED BY 'hunter2'",
  "create table t (key text default 'hunter2')",
  "alter table t add column key text default 'hunter2'",
  "alter table only t alter column key set default 'hunter2'",
  "create type mood as enum ('hunter2')",
  "create unique index i on t (a) where b = 'hunter2'",
])('is SQL, and loses its values: %s', (sql) => {
  expect(isSql(sql)).toBe(true);
  expect(maskSqlLiterals(sql)).not.toContain('hunter2');
  expect(formatError(Object.assign(new Error('Query failed'), { sql }))).not.toContain('hunter2');
});

test.each(['select `id` from `users` - no such table', 'DELETE FROM users;', 'drop table "users" - in use'])(
  'is SQL: %s',
  (sql) => expect(isSql(sql)).toBe(true),
);

test.each([
  "Delete from S3 failed: can't reach bucket invoices",
  "delete from S3 - can't reach bucket invoices",
  `Delete from "uploads" failed: it's locked`,
  "Delete from cart isn't allowed where an order is open",
  "Select a plan from the list - it's required",
  "Select 'Yes' from the menu",
  "Select file(s) from your computer, it's required",
  'Select one from list',
  "Insert into orders failed: can't connect",
  "INSERT INTO orders failed (code 5): can't connect",
  "Insert into queue (retry) didn't work",
  "Insert into index with id 7 failed: it's closed (code 4)",
  "Update settings set by the admin isn't allowed",
  "Create user failed: can't send the e-mail",
  "Create user failed: password 'x' is too short",
  "Create user request on node 3 wasn't accepted",
  "Create table failed (code 5): can't write",
  "Drop index didn't finish",
])('is English, and stays whole: %s', (message) => {
  expect(isSql(message)).toBe(false);
  expect(formatError(Object.assign(new Error('Job 1 stopped'), { detail: message }))).toContain(
    message.replaceAll('"', '\\"'),
  );
});

test('a very long text is judged without overflowing the stack', () => {
  for (const filler of [' ', 'a from b where ', '"', 'a.'])
    for (const opening of ['select ', 'delete from ', 'insert into ', 'create user '])
      expect(isSql(opening + filler.repeat(2e6 / filler.length))).toBe(false);
});
