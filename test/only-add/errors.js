// Random errors, some of them raised by real clients. Every value of interest is a unique mark that names its
// kind, such as `<ssn7>`, so that a test can tell which values reached a log.
import { once } from 'node:events';
import { createServer } from 'node:http';
import axios from 'axios';
import fc from 'fast-check';
import got from 'got';
import Stripe from 'stripe';

class Hiding extends Error {
  toJSON() {
    return { message: this.message, code: this.code };
  }
}
class Moving extends Error {
  toJSON() {
    return { message: this.message, moved: { ...this } };
  }
}
class Account {
  toJSON() {
    return { holder: this.email };
  }
}

/** Answers 503 with the request's `x-body` header as JSON, and hangs up on `/reset`. */
export async function startUpstream() {
  const server = createServer((request, response) => {
    if (request.url === '/reset') request.socket.destroy();
    else response.writeHead(503, { 'content-type': 'application/json' }).end(request.headers['x-body']);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

const caught = (promise) => promise.catch((error) => error);
const headersOf = (mark) => ({ authorization: mark('authorization'), 'x-body': `{"why":"${mark('body')}"}` });

const MAKERS = {
  Error: (mark) => new Error(mark('message')),
  TypeError: (mark) => new TypeError(`Delete from S3 failed: can't reach ${mark('message')}`),
  Hiding: (mark) => new Hiding(mark('message')),
  Moving: (mark) => new Moving(mark('message')),
  DOMException: (mark) => new DOMException(mark('message'), 'TimeoutError'),
  stripe: (mark) =>
    new Stripe.errors.StripeCardError({
      message: mark('message'),
      type: 'card_error',
      code: 'card_declined',
      headers: headersOf(mark),
      onlyInRaw: mark('raw'),
    }),
  axios: (mark, url) => caught(axios.post(url, mark('data'), { headers: headersOf(mark), proxy: false })),
  got: (mark, url) =>
    caught(got.post(url, { body: mark('data'), headers: headersOf(mark), retry: { limit: 0 } })),
  fetch: (mark, url) => caught(fetch(`${url}/reset`, { headers: headersOf(mark) })),
};

const PROPERTIES = {
  ssn: (mark) => mark('ssn'),
  email: (mark) => mark('email'),
  password: (mark) => mark('password'),
  type: (mark) => mark('type'),
  raw: (mark) => ({ text: mark('raw') }),
  headers: (mark) => ({ authorization: mark('authorization'), accept: mark('accept') }),
  config: (mark) => ({ headers: { authorization: mark('authorization') }, data: mark('data') }),
  errors: (mark) => [{ value: mark('value') }],
  account: (mark) => Object.assign(new Account(), { email: mark('accountEmail') }),
  reply: () => new Response('', { status: 502, headers: { authorization: 'x' } }),
  id: () => 2n ** 62n + 1n,
  when: () => new Date(0),
  context: (_mark, error) => ({ error }),
};

export const { errorShape } = fc.letrec((tie) => ({
  inner: fc.oneof({ maxDepth: 3 }, { weight: 2, arbitrary: fc.constant(undefined) }, tie('errorShape')),
  errorShape: fc.record({
    maker: fc.oneof(fc.constantFrom('Error', 'TypeError'), fc.constantFrom(...Object.keys(MAKERS))),
    properties: fc.subarray(Object.keys(PROPERTIES), { maxLength: 5 }),
    cause: tie('inner'),
    isCauseEnumerable: fc.boolean(),
    member: tie('inner'),
    originalError: tie('inner'),
  }),
}));

export async function buildError(shape, url, counter = { next: 0 }) {
  const mark = (kind) => `<${kind}${counter.next++}>`;
  const error = await MAKERS[shape.maker](mark, url);
  const define = (key, value, enumerable = true) =>
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  // What an error's `toJSON` leaves out must stay out.
  const propertyMark = error instanceof Hiding || error instanceof Moving ? () => mark('hidden') : mark;
  for (const key of shape.properties) define(key, PROPERTIES[key](propertyMark, error));
  if (shape.cause) define('cause', await buildError(shape.cause, url, counter), shape.isCauseEnumerable);
  if (shape.member) define('errors', [await buildError(shape.member, url, counter)], false);
  if (shape.originalError) define('originalError', await buildError(shape.originalError, url, counter));
  return error;
}

/** The errors, arrays and plain objects that `root` leads to. Sockets and the like change by themselves. */
export function dataObjects(root) {
  const found = new Set([root]);
  const isData = (value) =>
    value instanceof Error ||
    Array.isArray(value) ||
    /^(Object|Account|AxiosHeaders|Options)$/.test(value?.constructor?.name);
  for (const object of found)
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(object)))
      if (typeof value === 'object' && isData(value)) found.add(value);
  return [...found];
}

/** Returns a function that lists the keys which have changed in the objects that `root` leads to. */
export function watchForChanges(root) {
  const before = dataObjects(root).map((object) => [object, Object.getOwnPropertyDescriptors(object)]);
  return () =>
    before.flatMap(([object, old]) => {
      const now = Object.getOwnPropertyDescriptors(object);
      const keys = Object.keys({ ...old, ...now });
      return keys.filter((key) => key in old !== key in now || !Object.is(old[key].value, now[key].value));
    });
}
