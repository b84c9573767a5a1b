import { asString, get, getString, type Properties } from '../../property.js';
import { type Errno, findErrno } from '../../rules/errno.js';
import type { Cause } from '../causes/causes.js';
import type { Reading } from './reading.js';

type Call = Partial<Record<'code' | 'syscall' | 'path' | 'dest' | 'address', string>>;

// Node's wordings, which are all that is left of a flattened cause. Each may follow a wrapper's own words.
const WORDINGS = [
  // ENOENT: no such file or directory, rename '/a' -> '/b'
  /(?:^|\s)(?<code>E[A-Z\d]{2,15}): [\w /-]{1,60}, (?<syscall>\w{1,20})(?: '(?<path>.{0,5000}?)'(?: -> '(?<dest>.{0,5000})')?)?$/s,
  // connect ECONNREFUSED 127.0.0.1:5432, listen EADDRINUSE: address already in use :::80
  /(?:^|: )(?<syscall>[a-z]\w{1,19}) (?<code>E[A-Z\d]{2,15})(?:: [a-z /-]{1,60}?)?(?: (?<address>\S{1,500}))?(?: - Local \(.{1,99}\))?$/,
  // spawnSync git ENOENT
  /(?:^|: )(?<syscall>spawn)(?:Sync)? (?<path>.{1,500}) (?<code>E[A-Z\d]{2,15})$/,
  // Path is a directory: rm returned EISDIR (is a directory) /a
  /: (?<syscall>\w{1,20}) returned (?<code>E[A-Z\d]{2,15}) \(.{1,500}?\)(?: (?<path>.{1,500}))?$/,
];
const LONGEST_WORDING = 11_000;
const SPENT = ['spawnargs', 'info', 'error'];

// The calls whose names are not English.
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

/** File, network and spawn errors, and any other that has an errno. */
export function readSystemCall(cause: Cause): Reading | undefined {
  const { fields, message } = cause;
  const match = matchWording(message);
  const said: Call = match?.groups ?? {};
  const errno = errnoOf(cause) ?? findErrno(said.code);
  if (!errno) return undefined;
  const syscall = said.syscall ?? asString(fields.syscall)?.replace(/^spawn.*/s, 'spawn');
  const words = match ? match.input.slice(0, match.index) : message;
  const reading = { errno, words: message.length > LONGEST_WORDING ? message : words, spent: SPENT };
  if (!syscall) return reading;

  const verb = Object.hasOwn(VERBS, syscall) ? (VERBS[syscall] as string) : syscall;
  const address = said.address ?? addressOf(fields);
  const source = shellCommand(fields) ?? asString(fields.path) ?? said.path ?? socketPath(address);
  const target = asString(fields.dest) ?? said.dest;
  // `chdir` names the directory it was in, too.
  const [path, dest] = syscall === 'chdir' ? [target ?? source] : [source, target];
  const subject = path ?? (address && bracketIpv6(address));
  if (subject === undefined) return { ...reading, operation: verb.replace(/ (?:to|on|of)$/, '') };
  const object = path === undefined ? subject : `'${path}'${dest === undefined ? '' : ` to '${dest}'`}`;
  const spent = syscall === 'chdir' ? [...SPENT, 'path'] : SPENT;
  return { errno, words: reading.words, operation: `${verb} ${object}`, subject, spent };
}

/** By name. A bare number counts only with no `code`: databases, zlib and gRPC number their own errors. */
export function errnoOf({ fields, code }: Cause): Errno | undefined {
  if (code !== undefined) return named(code);
  const errno = fields.errno;
  if (!errno || fields.code != null) return undefined;
  return findErrno(errno);
}

function named(code: string): Errno | undefined {
  const errno = findErrno(code);
  return errno?.text === code ? undefined : errno;
}

function matchWording(message: string): RegExpExecArray | undefined {
  if (!message.includes('E') || !/\bE[A-Z\d]{2}/.test(message)) return undefined;
  // Only the end is searched, which bounds the time.
  const end = message.slice(-LONGEST_WORDING);
  for (const wording of WORDINGS) {
    const match = wording.exec(end);
    if (match && findErrno(match.groups?.code)) return match;
  }
  return undefined;
}

function addressOf(fields: Properties): string | undefined {
  const address = asString(fields.address);
  const port = fields.port;
  return address && typeof port === 'number' && port > 0 ? `${address}:${port}` : address;
}

function socketPath(address: string | undefined): string | undefined {
  return address && /[\\/]/.test(address) ? address : undefined;
}

function bracketIpv6(address: string): string {
  const port = address.lastIndexOf(':');
  return address.indexOf(':') < port && /^[^[].*:.*:\d+$/.test(address.slice(0, 100))
    ? `[${address.slice(0, port)}]${address.slice(port)}`
    : address;
}

/** `execSync` blames the shell for what its command did. */
function shellCommand(fields: Properties): string | undefined {
  const args = fields.spawnargs;
  const ranInShell = args && get(args, 0) === '-c' && fields.pid && asString(fields.path)?.endsWith('sh');
  return ranInShell ? getString(args, '1') : undefined;
}
