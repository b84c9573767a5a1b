import { asString, getString, type Properties, safeGet } from '../../property.js';
import { type Errno, findErrno, strerror } from '../../rules/errno.js';
import { lazy, sequence } from '../../text/pattern.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

/** The parts of a failed call that were found in an error's message. */
type SystemCallText = Partial<Record<'code' | 'syscall' | 'path' | 'dest' | 'address', string>>;

// Matches an errno's name. For an errno that libuv cannot name, such as EDQUOT, Node gives `Unknown system error -122`
// or `UNKNOWN`, depending on the API.
const CODE = /(?<code>E[A-Z\d]{2,15}|Unknown system error -\d{1,4}|UNKNOWN)/;
const UNNAMED_CODE = /^Unknown system error (-\d{1,4})$/;
// Node reports errnos as negative numbers. Those of -3000 and below are libuv's own errors, and not the system's.
const FIRST_LIBUV_ERROR = -3000;

// The formats of Node's messages for system errors. The message is parsed because pino's serializer drops a cause's
// properties. Other text may come first, as in `Failed to load: ENOENT: …`.
const messageFormats = lazy(() => [
  // Matches `ENOENT: no such file or directory, rename '/a' -> '/b'`.
  sequence(
    [
      /(?:^|\s)/,
      CODE,
      /: [\w /-]{1,60}, (?<syscall>\w{1,20})(?: '(?<path>.{0,5000}?)'(?: -> '(?<dest>.{0,5000})')?)?$/,
    ],
    's',
  ),
  // Matches `connect ECONNREFUSED 127.0.0.1:5432` and `listen EADDRINUSE: address already in use :::80`.
  sequence([
    /(?:^|: )(?<syscall>[a-z]\w{1,19}) /,
    CODE,
    /(?:: [a-z /-]{1,60}?)?(?: (?<address>\S{1,500}))?(?: - Local \(.{1,99}\))?$/,
  ]),
  // Matches `spawnSync git ENOENT`.
  sequence([/(?:^|: )(?<syscall>spawn)(?:Sync)? (?<path>.{1,500}) /, CODE, '$']),
  // Matches `Path is a directory: rm returned EISDIR (is a directory) /a`.
  sequence([/: (?<syscall>\w{1,20}) returned /, CODE, / \(.{1,500}?\)(?: (?<path>.{1,500}))?$/]),
]);
// A cheap test that lets most other messages skip the long patterns
const MAY_HAVE_CODE = /\b(?:E[A-Z\d]{2}|Unknown system|UNKNOWN)/;
const MAX_SEARCHED_LENGTH = 11_000;
// Properties of Node's system errors that are not worth printing beside the failed call and its errno
const REDUNDANT_KEYS = ['spawnargs', 'info', 'error'];

// The verbs that replace system calls' names in the printed error, as in `Unable to create directory '/a'` for `mkdir`
const VERBS: Record<string, string> = {
  bind: 'bind to',
  chdir: 'change directory to',
  chmod: 'change the mode of',
  chown: 'change the owner of',
  connect: 'connect to',
  copyfile: 'copy',
  cp: 'copy',
  listen: 'listen on',
  lstat: 'stat',
  mkdir: 'create directory',
  mkdtemp: 'create directory',
  opendir: 'open directory',
  readlink: 'read link',
  realpath: 'resolve',
  rm: 'remove',
  rmdir: 'remove directory',
  scandir: 'read directory',
  send: 'send to',
  spawn: 'run',
  unlink: 'remove',
  utime: 'set the times of',
  uv_cwd: 'find the working directory',
};

/** Returns an error's errno, and the call that failed, such as `open '/a'`. Returns undefined if there is no errno. */
export function readSystemCall(error: ErrorNode): ParsedError | undefined {
  const { properties, message } = error;
  const ownErrno = errnoOf(error);
  const { remainingMessage, call } = parseCallInMessage(message, ownErrno);
  const errno = ownErrno ?? errnoByCode(call.code);
  if (!errno) return undefined;
  // Node appends the program's name to `syscall`, as in `spawnSync git`, so that is reduced to `spawn`.
  const syscall = call.syscall ?? asString(properties.syscall)?.replace(/^spawn.*/s, 'spawn');
  if (!syscall) return { remainingMessage, errno, propertiesNotToPrint: REDUNDANT_KEYS };

  const { operation, operationTarget } = describeCall(syscall, call, properties);
  const propertiesNotToPrint =
    syscall === 'chdir' && operationTarget !== undefined ? [...REDUNDANT_KEYS, 'path'] : REDUNDANT_KEYS;
  const unreachableAddress = syscall === 'connect' ? operationTarget : undefined;
  return { remainingMessage, errno, operation, operationTarget, unreachableAddress, propertiesNotToPrint };
}

/** Returns the call in words, such as `rename '/a' to '/b'`, and the path or address that it acted on. */
function describeCall(
  syscall: string,
  call: SystemCallText,
  properties: Properties,
): Pick<ParsedError, 'operation' | 'operationTarget'> {
  const verb = Object.hasOwn(VERBS, syscall) ? (VERBS[syscall] as string) : syscall;
  const address = call.address ?? addressOf(properties);
  const path = shellCommand(properties) ?? asString(properties.path) ?? call.path ?? socketPath(address);
  const dest = asString(properties.dest) ?? call.dest;

  // For `chdir`, the target is `dest`. `path` is only the directory that the process was in.
  if (syscall === 'chdir' && dest !== undefined)
    return { operation: `${verb} '${dest}'`, operationTarget: dest };
  if (path !== undefined && dest !== undefined)
    return { operation: `${verb} '${path}' to '${dest}'`, operationTarget: path };
  if (path !== undefined) return { operation: `${verb} '${path}'`, operationTarget: path };
  if (address === undefined) return { operation: verb.replace(/ (?:to|on|of)$/, '') };
  const operationTarget = bracketIpv6(address);
  return { operation: `${verb} ${operationTarget}`, operationTarget };
}

/**
 * Returns the errno that an error's properties give, or undefined. The `errno` property is ignored if the error has a
 * `code` of any type (except Node's `UNKNOWN`), because databases, zlib and gRPC number their own errors.
 */
export function errnoOf({ properties, code }: ErrorNode): Errno | undefined {
  const errno = properties.errno;
  if (code === 'UNKNOWN' && properties.syscall && typeof errno === 'number') return errnoByNumber(errno);
  if (code !== undefined) return errnoByCode(code);
  return errno && properties.code == null ? findErrno(errno) : undefined;
}

function errnoByCode(code: string | undefined): Errno | undefined {
  if (!code) return undefined;
  const errno = findErrno(code);
  // `findErrno` also accepts an errno's text, which is not a code.
  if (errno) return errno.text === code ? undefined : errno;
  const number = UNNAMED_CODE.exec(code)?.[1];
  return number ? errnoByNumber(Number(number)) : undefined;
}

/** Looks up Node's negative `errno`. A number that the system does not know gets the text `Unknown error N`. */
function errnoByNumber(negated: number): Errno | undefined {
  if (negated >= 0 || negated <= FIRST_LIBUV_ERROR) return undefined;
  return findErrno(negated) ?? { name: 'UNKNOWN', number: -negated, text: strerror(-negated) };
}

/**
 * Returns the system call that a message describes, and the text before it as `remainingMessage`. `call` is empty if
 * there is none. `remainingMessage` is the whole message if there is no call, or if only its end was searched.
 */
function parseCallInMessage(
  message: string,
  ownErrno: Errno | undefined,
): { remainingMessage: string; call: SystemCallText } {
  if (!MAY_HAVE_CODE.test(message)) return { remainingMessage: message, call: {} };
  // Only the end is searched, which bounds the time.
  const end = message.slice(-MAX_SEARCHED_LENGTH);
  for (const format of messageFormats()) {
    const match = format.exec(end);
    const code = match?.groups?.code;
    const isOwnCode = ownErrno !== undefined && (code === ownErrno.name || code === 'UNKNOWN');
    if (!match?.groups || !(isOwnCode || errnoByCode(code))) continue;
    return {
      remainingMessage: end === message ? message.slice(0, match.index) : message,
      call: match.groups,
    };
  }
  return { remainingMessage: message, call: {} };
}

function addressOf(properties: Properties): string | undefined {
  const address = asString(properties.address);
  const port = properties.port;
  return address && typeof port === 'number' && port > 0 ? `${address}:${port}` : address;
}

function socketPath(address: string | undefined): string | undefined {
  return address && /[\\/]/.test(address) ? address : undefined;
}

/** Returns `[::1]:5432` for `::1:5432`, and any other address unchanged. */
function bracketIpv6(address: string): string {
  const portStart = address.lastIndexOf(':');
  const isBareIpv6 = address.indexOf(':') < portStart && /^[^[].*:.*:\d+$/.test(address.slice(0, 100));
  return isBareIpv6 ? `[${address.slice(0, portStart)}]${address.slice(portStart)}` : address;
}

/** Returns the command that `execSync` ran, since its error's `path` is only the shell. Undefined for other errors. */
function shellCommand(properties: Properties): string | undefined {
  const args = properties.spawnargs;
  const ranInShell =
    args && safeGet(args, 0) === '-c' && properties.pid && asString(properties.path)?.endsWith('sh');
  return ranInShell ? getString(args, '1') : undefined;
}
