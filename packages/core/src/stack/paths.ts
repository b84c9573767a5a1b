import { tryOrUndefined, workingDirectory } from '../host.js';
import { anyOf, lazy } from '../text/pattern.js';
import { withoutQuery } from '../text/url.js';

/** Whose code a file is. `library` means under `node_modules`, or a runtime that a tool has generated. */
export type FrameOrigin = 'application' | 'library' | 'runtime';

// The build gives our bundles these names, so our frames are recognised in a linked package and in other machines' logs.
const OWN_FILE = /(?:^|[\\/])cant-(?:core|pino-transport|exit-handler)(?:-\w+)?\.c?js$/;
// node:fs, internal/timers.js, [eval]-wrapper, and the like from Deno and Bun
const RUNTIME_FILE =
  /^(?:(?:node|ext|bun|internal|wasm):|internal\/|native$|<anonymous>|eval at |\[\w+\]-wrapper)/;
// Before version 15, Node named its own files with no prefix: `net.js:904`.
const OLD_MODULES = `_\\w+, assert, bootstrap_node, buffer, child_process, cluster, crypto, dgram, dns, domain, events,
  fs, https?, module, net, node, os, path, querystring, readline, stream, timers, tls, url, util, vm, zlib`;
const oldNodeFile = lazy(() => new RegExp(`^${anyOf(OLD_MODULES)}\\.js$`));
// Yarn's Plug'n'Play loader wraps `fs` and `require`. webpack and Turbopack write module loaders of their own.
const MODULE_LOADER = /(?:^|[\\/])(?:\.pnp\.(?:c?js|loader\.mjs)|(?:webpack-|\[turbopack\]_)runtime\.js)$/;
// generated/prisma/runtime/client.js: a library that a code generator has copied into the project
const GENERATED_RUNTIME =
  /(?:^|[\\/])(?:_*generated_*|\.?prisma[\w-]*)[\\/](?:[^\\/]{1,99}[\\/]){0,3}runtime[\\/][^\\/]+$/;
// Prisma's generated runtime, in an output folder of any name
const PRISMA_RUNTIME = /[\\/]runtime[\\/](?:library|binary)\.m?js$/;
// webpack-internal:///(rsc)/./, webpack://@acme/app/./, /app/dist/webpack:/app/ and turbopack:///[project]/
const BUNDLER_PREFIX =
  /^.{0,300}?(?:webpack(?:-internal)?|turbopack):(?:\/\/\/|\/\/?(?:@[^/]{1,99}\/)?[^/]{1,99}\/)(?:\([\w-]+\)\/|\[project\]\/)?(?:\.\/)?/;

// What a deploy changes in a path: releases/20261221, app-1.4.2, main.3f2a9c1b.js, chunk-5FQ2XKZD.js
const BUILD_MARK =
  /\d+(?:\.\d+){2,}|(?<![A-Za-z\d])(?:\d+(?=[\\/])|(?=[A-Za-z]*\d[A-Za-z]*\d)[A-Za-z\d]{7,}|[A-Z\d]{8})/g;

/** Replaces the parts of a path that change with each deploy, so that a file has one name in every release. */
export function withoutBuildMarks(path: string): string {
  return path.replace(BUILD_MARK, '#');
}

/** Whether the file is one of the bundles of Cant's own packages. */
export function isOwnFile(path: string): boolean {
  return path.includes('cant-') && OWN_FILE.test(path);
}

/** Returns whose code a file is. `written` is its name in the stack, and `shown` is the result of `displayPath`. */
export function frameOriginOf(written: string, shown: string): FrameOrigin {
  if (written[0] !== '/' && (RUNTIME_FILE.test(written) || oldNodeFile().test(written))) return 'runtime';
  if (packageStart(shown) >= 0) return 'library';
  if (!shown.includes('runtime') && !shown.includes('.pnp.')) return 'application';
  if (MODULE_LOADER.test(shown)) return 'runtime';
  return GENERATED_RUNTIME.test(shown) || PRISMA_RUNTIME.test(shown) ? 'library' : 'application';
}

/** Turns a `file:` URL or a bundler's URL from a stack into a plain path. */
export function toPath(written: string): string {
  const path = written.startsWith('file://') ? urlToPath(written.slice(7)) : written;
  // `pack` is a quick pre-check for webpack and Turbopack.
  return path.includes('pack') ? path.replace(BUNDLER_PREFIX, '') : path;
}

/** Makes a path relative to the working directory, if the file is under it. */
export function displayPath(path: string): string {
  const directory = workingDirectory();
  if (!directory || !path.startsWith(directory)) return path;
  return isSeparator(path[directory.length]) ? path.slice(directory.length + 1) : path;
}

/** Returns `pg/lib/a.js` for `/app/node_modules/pg/lib/a.js`. A path outside `node_modules` is returned unchanged. */
export function fromPackage(path: string): string {
  return path.slice(Math.max(packageStart(path), 0));
}

/** Returns the folder of the installed package that holds this file, ending in a separator, or undefined. */
export function packageFolder(path: string): string | undefined {
  const start = packageStart(path);
  const name = start < 0 ? undefined : /^(?:@[^\\/]+[\\/])?[^\\/]+[\\/]/.exec(path.slice(start))?.[0];
  return name && path.slice(0, start) + name;
}

/** Returns the index just after the last `node_modules/` in the path, or -1. */
function packageStart(path: string): number {
  const start = path.lastIndexOf('node_modules');
  if (start < 0) return -1;
  const end = start + 'node_modules'.length;
  const isFolder = (start === 0 || isSeparator(path[start - 1])) && isSeparator(path[end]);
  return isFolder ? end + 1 : -1;
}

function isSeparator(character: string | undefined): boolean {
  return character === '/' || character === '\\';
}

function urlToPath(url: string): string {
  if (!/[%?#:]/.test(url)) return url;
  const encoded = withoutQuery(url);
  // decodeURIComponent throws for a stray `%`, which then stays as written.
  const path = tryOrUndefined(() => decodeURIComponent(encoded)) ?? encoded;
  return /^\/[a-z]:\//i.test(path) ? path.slice(1).replaceAll('/', '\\') : path;
}
