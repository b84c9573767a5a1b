import { type Link, reasonFor } from '../diagnose/chain.js';
import { codesOf } from '../diagnose/codes.js';

/** A failure of something outside the program. It is one problem, whichever code runs into it. */
export interface ServiceFailure {
  /** The same for each way of writing its address. */
  service: string;
  /** Why it failed, as a code. */
  code: string;
  text: string;
}

// These are about the machine, whichever file met them.
const SHORTAGES = ['ENOSPC', 'EDQUOT', 'EROFS', 'EMFILE', 'ENFILE', 'ENOMEM'];
// A proxy's answers for a service that is not there
const UNAVAILABLE = [502, 503, 504];
const ORIGIN = /^https?:\/\/[^/]+/;
const LOOPBACK = /^(?:\[::1\]|localhost)(?=:)/;

export function serviceFailure(root: Link): ServiceFailure | undefined {
  const { errno, peer, operation = '', subject = '' } = root.reading;
  if (errno && SHORTAGES.includes(errno.name)) return { service: '', code: errno.name, text: errno.text };
  if (peer) {
    // An HTTP client's operation names a URL, which differs from one request to the next.
    const verb = errno ? 'connect to' : 'resolve';
    const action = subject === peer ? operation : `${verb} ${peer}`;
    const code = errno?.name ?? root.reading.code ?? '';
    return { service: plainAddress(peer), code, text: `Unable to ${action}: ${reasonFor(root)}` };
  }
  const origin = ORIGIN.exec(subject)?.[0];
  const code =
    origin && (errno?.name ?? codesOf(root).find((status) => UNAVAILABLE.includes(Number(status))));
  if (!origin || !code) return undefined;
  return { service: origin, code: String(code), text: `Unable to reach ${origin}: ${reasonFor(root)}` };
}

/** `[::1]:5432 or 127.0.0.1:5432` is `127.0.0.1:5432`. */
function plainAddress(peer: string): string {
  const addresses = peer.split(' or ').map((address) => address.replace(LOOPBACK, '127.0.0.1'));
  return [...new Set(addresses)].sort().join(' or ');
}
