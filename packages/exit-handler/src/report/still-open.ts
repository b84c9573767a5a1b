import type { ChildProcess } from 'node:child_process';
import type { Server, Socket } from 'node:net';
import { maskText } from '@cant/core/internal';
import { redactedRequestProperty } from '../logger/stored-request.js';
import type { Logger } from '../options.js';
import { activeHandles, isServerSideSocket } from '../process/undocumented.js';

type Handle = Partial<Socket & ChildProcess & Pick<Server, 'listening'>>;

const MAX_LISTED = 10;
const MAX_COMMAND_WORDS = 4;
// Matches a word of a command that is safe to show, such as `worker.js`, `/srv/backup` or `30`. It does not match a
// flag or a quoted argument, which may carry a password.
const SAFE_WORD = /^[\w./\\][\w./\\:-]*$/;

/**
 * Describes the sockets, servers and child processes that keep the process alive, as in `socket to 10.0.0.5:5432`.
 * Identical descriptions are merged, with a count. Descriptions past the first MAX_LISTED become `and 3 more`. Incoming
 * connections come last, and the logger's `redact` path `req.remoteAddress` applies to their addresses.
 */
export function describeOpenHandles(logger: Logger | undefined): string[] {
  const counts = new Map<string, number>();
  const handles = (activeHandles() as Handle[]).sort(
    (a, b) => +isServerSideSocket(a) - +isServerSideSocket(b),
  );
  for (const text of handles.map((handle) => describeHandle(handle, logger))) {
    if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const texts = [...counts].map(([text, count]) => (count > 1 ? `${text} (${count})` : text));
  if (texts.length <= MAX_LISTED) return texts;
  return [...texts.slice(0, MAX_LISTED), `and ${texts.length - MAX_LISTED} more`];
}

/** Returns undefined for an open stream with no remote address, such as stdio, a pipe to a child or a Unix socket. */
function describeHandle(handle: Handle, logger: Logger | undefined): string | undefined {
  const { spawnargs, pid, listening, remoteAddress, remotePort, connecting } = handle;
  if (spawnargs) return `child ${pid} '${shortCommand(spawnargs)}'`;
  if (listening) return `server on ${localAddress(handle.address?.())}`;
  if (!remoteAddress) return connecting ? 'socket that is still connecting' : undefined;
  if (!isServerSideSocket(handle)) return `socket to ${withPort(remoteAddress, remotePort)}`;
  return `socket from ${withPort(redactedRequestProperty(logger, 'remoteAddress', remoteAddress), remotePort)}`;
}

/** Returns a command's first words that match SAFE_WORD, without the `/bin/sh -c` that `child_process.exec` adds. */
function shortCommand(args: string[]): string {
  const words = args[1] === '-c' && args[0]?.endsWith('sh') ? String(args[2]).trim().split(/\s+/) : args;
  const firstUnsafe = words.findIndex((word) => !SAFE_WORD.test(word));
  const kept = words.slice(0, Math.min(firstUnsafe < 0 ? words.length : firstUnsafe, MAX_COMMAND_WORDS));
  return maskText([...kept, ...(kept.length < words.length ? ['…'] : [])].join(' '));
}

/** Formats the result of `server.address()`, which is a path for a Unix socket. */
function localAddress(address: unknown): string {
  return typeof address === 'string'
    ? address
    : withPort(String(Object(address).address), Object(address).port);
}

function withPort(address: string, port: number | undefined): string {
  return `${address.includes(':') ? `[${address}]` : address}:${port}`;
}
