import { type ChainLink, reasonFor } from '../diagnose/chain.js';
import { codesOf } from './codes.js';

/** A failure of something outside the program. It is one problem, whichever code runs into it. */
export interface ServiceFailure {
  /** The same for every way of writing the service's address. */
  key: string;
  /** The address as the error gives it. Empty for a shortage on the machine itself. */
  address: string;
  /** The path of the URL that was requested. Empty unless the service speaks HTTP. */
  path: string;
  /** Such as `Connection refused` or `HTTP 502 Bad Gateway`. */
  reason: string;
  /** A whole clause, with the address and the reason. */
  text: string;
}

// These errnos describe the whole machine, so each is one problem whichever file was being used.
const SHORTAGES = ['ENOSPC', 'EDQUOT', 'EROFS', 'EMFILE', 'ENFILE', 'ENOMEM'];
// What a proxy answers for a service that is down
const UNAVAILABLE: Record<string, string> = {
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};
const ORIGIN = /^https?:\/\/[^/]+/;
// localhost:5432, [::1]:5432, 10.0.0.5:5432, 172.19.0.3:3306
const PRIVATE_ADDRESS = /^(?:localhost|\[::1\]|(?:127|10|172\.(?:1[6-9]|2\d|3[01])|192\.168)\.[\d.]+):(\d+)$/;
const LOOPBACK = /^(?:localhost|\[::1\])(?=:|$)/;
// Many different services listen on these ports, so the port alone does not identify a service.
const WEB_PORTS = ['80', '443', '3000', '5000', '8000', '8080', '8443'];

/** Returns undefined unless the error names a service that is down, or a shortage such as a full disk. */
export function serviceFailure(root: ChainLink): ServiceFailure | undefined {
  const { errno, unreachableAddress, operation = '', target = '' } = root.parsed;
  if (errno && SHORTAGES.includes(errno.name))
    return { key: errno.name, address: '', path: '', reason: errno.text, text: errno.text };
  const origin = httpOriginOf(target);
  const address = origin ?? unreachableAddress;
  if (!address) return undefined;
  const service = { key: serviceKey(address), address, path: origin ? target.slice(origin.length) : '' };

  if (unreachableAddress || errno) {
    const reason = reasonFor(root);
    if (!unreachableAddress) return { ...service, reason, text: `A request to ${address} failed: ${reason}` };
    // An HTTP client's operation names a whole URL, which differs from one request to the next.
    const action =
      target === unreachableAddress ? operation : `${errno ? 'connect to' : 'resolve'} ${address}`;
    return { ...service, reason, text: `Unable to ${action}: ${reason}` };
  }
  const status = codesOf(root).find((code) => Object.hasOwn(UNAVAILABLE, String(code)));
  if (!status) return undefined;
  const answer = `${status} ${UNAVAILABLE[String(status)]}`;
  return { ...service, reason: `HTTP ${answer}`, text: `${address} answered ${answer}` };
}

/** Returns the scheme, host and port of an HTTP URL, or undefined for any other text. */
export function httpOriginOf(url: string): string | undefined {
  return ORIGIN.exec(url)?.[0];
}

/** Returns one spelling of `address`: an origin, `HOST:PORT`, a host name, or several of those joined by ` or `. */
function serviceKey(address: string): string {
  const keys = address.split(' or ').map((one) => {
    const hostAndPort = one.replace(/^https?:\/\//, '').replace(LOOPBACK, '127.0.0.1');
    // A container gets a new address when it restarts, so on a private network the port identifies the service.
    const port = PRIVATE_ADDRESS.exec(hostAndPort)?.[1];
    return port && !WEB_PORTS.includes(port) ? `:${port}` : hostAndPort.replace(/:(?:80|443)$/, '');
  });
  return [...new Set(keys)].sort().join(' or ');
}
