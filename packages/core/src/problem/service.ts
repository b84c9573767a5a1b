// Recognises errors which mean that a service is down, or that the machine has run out of something. The report of
// `pino-cant --summary` counts all such errors for one service as one problem, wherever in the program they happened.

import { type ChainLink, reasonFor } from '../diagnose/chain.js';
import { codesOf } from './codes.js';

/** A failure of something outside the program. */
export interface ServiceFailure {
  /** The key that errors are grouped by: the service's address in a standard form, or a shortage's errno name. */
  key: string;
  /** The address as the error gives it. Empty for a shortage on the machine itself. */
  address: string;
  /** The path of the URL that was requested. Empty unless the service speaks HTTP. */
  path: string;
  /** Such as `Connection refused` or `HTTP 502 Bad Gateway`. */
  reason: string;
  /** The failure in words, such as `Unable to connect to 10.0.0.5:5432: Connection refused`. */
  text: string;
}

// These errnos describe the whole machine, so the errno alone is the key, whichever file was being used.
const SHORTAGES = ['ENOSPC', 'EDQUOT', 'EROFS', 'EMFILE', 'ENFILE', 'ENOMEM'];
// The HTTP statuses that a proxy sends for a service that is down.
const UNAVAILABLE_STATUSES: Record<string, string> = {
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};
const ORIGIN = /^https?:\/\/[^/]+/;
// Matches a local or private address, such as `localhost:5432`, `[::1]:5432` or `10.0.0.5:5432`, and captures its port.
const PRIVATE_ADDRESS = /^(?:localhost|\[::1\]|(?:127|10|172\.(?:1[6-9]|2\d|3[01])|192\.168)\.[\d.]+):(\d+)$/;
const LOOPBACK = /^(?:localhost|\[::1\])(?=:|$)/;
// Many different services listen on these ports, so the port alone does not identify a service.
const WEB_PORTS = ['80', '443', '3000', '5000', '8000', '8080', '8443'];

/** Describes the service that is down, or a shortage such as a full disk. Returns undefined for any other error. */
export function serviceFailure(rootCause: ChainLink): ServiceFailure | undefined {
  const { errno, unreachableAddress, operation = '', operationTarget = '' } = rootCause.parsed;
  if (errno && SHORTAGES.includes(errno.name))
    return { key: errno.name, address: '', path: '', reason: errno.text, text: errno.text };
  const origin = httpOriginOf(operationTarget);
  const address = origin ?? unreachableAddress;
  if (!address) return undefined;
  const service = {
    key: addressKey(address),
    address,
    path: origin ? operationTarget.slice(origin.length) : '',
  };

  if (unreachableAddress || errno) {
    const reason = reasonFor(rootCause);
    if (!unreachableAddress) return { ...service, reason, text: `A request to ${address} failed: ${reason}` };
    // `operation` is a phrase such as `connect to 10.0.0.5:5432`, which names its target. An HTTP client's target is a
    // whole URL, which differs between requests, so its phrase is rebuilt with only the address.
    const verb = errno ? 'connect to' : 'resolve';
    const action = operationTarget === unreachableAddress ? operation : `${verb} ${address}`;
    return { ...service, reason, text: `Unable to ${action}: ${reason}` };
  }
  const status = codesOf(rootCause).find((code) => Object.hasOwn(UNAVAILABLE_STATUSES, String(code)));
  if (!status) return undefined;
  const answer = `${status} ${UNAVAILABLE_STATUSES[String(status)]}`;
  return { ...service, reason: `HTTP ${answer}`, text: `${address} answered ${answer}` };
}

/** Returns the scheme, host and port of an HTTP URL, or undefined for any other text. */
export function httpOriginOf(url: string): string | undefined {
  return ORIGIN.exec(url)?.[0];
}

/**
 * Returns the same key for every spelling of an address. `address` may be an origin, `HOST:PORT`, a host name, or
 * several of those joined by ` or `.
 */
function addressKey(address: string): string {
  const keys = address.split(' or ').map((oneAddress) => {
    const hostAndPort = oneAddress.replace(/^https?:\/\//, '').replace(LOOPBACK, '127.0.0.1');
    // On a private network the key is only the port, because a container gets a new address when it restarts.
    const port = PRIVATE_ADDRESS.exec(hostAndPort)?.[1];
    return port && !WEB_PORTS.includes(port) ? `:${port}` : hostAndPort.replace(/:(?:80|443)$/, '');
  });
  return [...new Set(keys)].sort().join(' or ');
}
