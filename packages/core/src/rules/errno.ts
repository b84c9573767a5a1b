import { builtinModule } from '../host.js';
import { ERRNO_TABLE } from './errno-table.js';

/** A system error, such as ENOENT. */
export interface Errno {
  name: string;
  /** The number on this platform. */
  number: number;
  /** glibc's description, such as `No such file or directory`. */
  text: string;
}

let errnosByKey: Map<unknown, Errno> | undefined;

/** On Windows, libuv numbers its errors -4022, -4023 and so on. They are stored here without the sign. */
const FIRST_WINDOWS_ERRNO = 4022;

/** libuv's errors on Windows from FIRST_WINDOWS_ERRNO on, without their `E`. A dash marks a number with no errno. */
const WINDOWS_ERRNOS = `NOEXEC UNATCH NODATA SOCKTNOSUPPORT OVERFLOW ILSEQ - NOTTY REMOTEIO HOSTDOWN MLINK NXIO RANGE
NOPROTOOPT FBIG XDEV TXTBSY TIMEDOUT SRCH SPIPE SHUTDOWN ROFS PROTOTYPE PROTONOSUPPORT PROTO PIPE
PERM NOTSUP NOTSOCK NOTEMPTY NOTDIR NOTCONN NOSYS NOSPC NONET NOMEM NOENT NODEV NOBUFS NFILE
NETUNREACH NETDOWN NAMETOOLONG MSGSIZE MFILE LOOP ISDIR ISCONN IO INVAL INTR HOSTUNREACH FAULT EXIST
DESTADDRREQ CONNRESET CONNREFUSED CONNABORTED - CANCELED BUSY BADF ALREADY - - - AGAIN AFNOSUPPORT
ADDRNOTAVAIL ADDRINUSE ACCES 2BIG`;

/** Returns the errno with this name, description or number, or undefined. Node's negative numbers are accepted too. */
export function findErrno(key: unknown): Errno | undefined {
  errnosByKey ??= buildIndex();
  return errnosByKey.get(typeof key === 'number' ? Math.abs(key) : key);
}

/** Returns glibc's description of an errno's name or number, or else `Unknown error N`. Returns '' for 0. */
export function strerror(errno: number | string = 0): string {
  if (!errno) return '';
  return findErrno(errno)?.text ?? `Unknown error ${errno}`;
}

/** Returns a map in which each errno can be found by its name, its description and its number. */
function buildIndex(): Map<unknown, Errno> {
  const hostNumbers = { ...libuvNumbers(), ...builtinModule('os')?.constants.errno };
  const entries = new Map<unknown, Errno>();
  ERRNO_TABLE.split('\n').forEach((row, linuxNumber) => {
    const [, names, text = ''] = /(\S+) (.+)/.exec(row) ?? [];
    for (const suffix of names?.split('/') ?? []) {
      const name = `E${suffix}`;
      const errno = { name, number: hostNumbers[name] ?? linuxNumber, text };
      entries.set(name, errno).set(text, errno);
      // On another platform, a Linux-only errno must not replace the host's errno that has the same number.
      if (name in hostNumbers || !entries.has(errno.number)) entries.set(errno.number, errno);
    }
  });
  WINDOWS_ERRNOS.split(/\s/).forEach((suffix, offset) => {
    const errno = entries.get(`E${suffix}`);
    if (errno) entries.set(FIRST_WINDOWS_ERRNO + offset, errno);
  });
  return entries;
}

/** Returns libuv's errno numbers by name, because `os.constants.errno` lacks a few, such as EHOSTDOWN (64 on macOS). */
function libuvNumbers(): Record<string, number> {
  const libuvErrors = [...(builtinModule('util')?.getSystemErrorMap?.() ?? [])];
  // libuv negates the platform's errnos, so ENOENT is -2. The numbers that it makes up itself are below -1000.
  const platformErrors = libuvErrors.filter(([number]) => number > -1000);
  return Object.fromEntries(platformErrors.map(([number, [name]]) => [name, -number]));
}
