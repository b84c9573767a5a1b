import { asString } from '../../property.js';
import { findErrno } from '../../rules/errno.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { ParsedError } from './parsed-error.js';

const DNS_SYSCALL = /^(?:getaddrinfo|getnameinfo|getHostByAddr|query[A-Z])/;
// Matches the end of a message such as `getaddrinfo ENOTFOUND db.internal` or `querySrv ENODATA _db.example.com`.
const MESSAGE_FORMAT =
  /(?:^|: )(?:get(?:addrinfo|nameinfo|HostByAddr)|query[A-Z]\w{0,9}) (E\w{1,20})(?: (\S{1,255}))?$/;

const REASONS: Record<string, string> = {
  ENOTFOUND: 'Name or service not known',
  EAI_AGAIN: 'Temporary failure in name resolution',
  EAI_FAIL: 'Non-recoverable failure in name resolution',
  ENODATA: 'No record of that type',
  ESERVFAIL: 'Name server failed',
  EREFUSED: 'Name server refused the query',
  ETIMEOUT: 'Name server timed out',
};

/**
 * Returns the host and the reason of a failed DNS lookup, or undefined for other errors. `errno` is not set, even for
 * ECONNREFUSED, because a resolver's error codes are not errnos and must not become the program's exit code.
 */
export function readDns({ properties, message, code: ownCode }: ErrorNode): ParsedError | undefined {
  const match = message.includes(' E') ? MESSAGE_FORMAT.exec(message) : null;
  const code = match?.[1] ?? ownCode;
  if (!code?.startsWith('E')) return undefined;
  if (!match && !/^(?:ENOTFOUND|EAI_)/.test(code) && !DNS_SYSCALL.test(asString(properties.syscall) ?? '')) {
    return undefined;
  }
  const operationTarget = asString(properties.hostname) ?? match?.[2];
  return {
    remainingMessage: message.slice(0, match?.index),
    operation: operationTarget && `resolve '${operationTarget}'`,
    operationTarget,
    unreachableAddress: operationTarget,
    code,
    reason: REASONS[code] ?? findErrno(code)?.text ?? code,
  };
}
