import { builtin } from '../host.js';
import { ERRNO_TABLE } from './errno-table.js';

export interface Errno {
  name: string;
  /** The host's number. */
  number: number;
  text: string;
}

let index: Map<unknown, Errno> | undefined;

/** Finds an errno by its name, its number on this host, or its text. */
export function findErrno(key: unknown): Errno | undefined {
  index ??= buildIndex();
  return index.get(key);
}

/** libc's text for a name or number; empty for no error. */
export function strerror(errno: number | string = 0): string {
  if (!errno) return '';
  return findErrno(typeof errno === 'number' ? Math.abs(errno) : errno)?.text ?? `Unknown error ${errno}`;
}

function buildIndex(): Map<unknown, Errno> {
  const hostNumbers = builtin('os')?.constants.errno ?? {};
  const entries = new Map<unknown, Errno>();
  ERRNO_TABLE.split('\n').forEach((row, linuxNumber) => {
    const [, names, text = ''] = /(\S+) (.+)/.exec(row) ?? [];
    for (const suffix of names?.split('/') ?? []) {
      const name = `E${suffix}`;
      const errno = { name, number: hostNumbers[name] ?? linuxNumber, text };
      entries.set(name, errno).set(text, errno);
      // A name that only Linux has must not take a number from one that this host has.
      if (name in hostNumbers || !entries.has(errno.number)) entries.set(errno.number, errno);
    }
  });
  return entries;
}
