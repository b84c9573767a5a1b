// Turns the file names in a stack into paths, and decides whose code each file is.
import { tryOrUndefined, workingDirectory } from '../host.js';
import { anyOfList, lazy } from '../text/pattern.js';
import { withoutQuery } from '../text/url.js';

/**
 * Whose code a file is. `library` is under `node_modules`, or is a package's code that a generator such as Prisma
 * copied into the application. `runtime` is Node, Deno, Bun or a module loader.
 */
export type FrameOrigin = 'application' | 'library' | 'runtime';

// Matches the bundles of the @cant packages, such as `cant-core.js`. They are recognised by name, because the folder
// varies: a linked package is outside `node_modules`, and a log may come from another machine.
const CANT_BUNDLE = /(?:^|[\\/])cant-(?:core|pino-transport|exit-handler)(?:-\w+)?\.c?js$/;
// Matches the runtime's own files, such as `node:fs`, `internal/timers.js` and `[eval]-wrapper`, also in Deno and Bun.
const RUNTIME_FILE =
  /^(?:(?:node|ext|bun|internal|wasm):|internal\/|native$|<anonymous>|eval at |\[\w+\]-wrapper)/;
// Before version 15, Node's stacks named these modules with no `node:` prefix, as in `net.js:904`.
const BUILTIN_MODULES = `_\\w+, assert, bootstrap_node, buffer, child_process, cluster, crypto, dgram, dns, domain,
  events, fs, https?, module, net, node, os, path, querystring, readline, stream, timers, tls, url, util, vm, zlib`;
const unprefixedNodeFile = lazy(() => new RegExp(`^${anyOfList(BUILTIN_MODULES)}\\.js$`));
// Matches the module loaders of Yarn's Plug'n'Play, webpack and Turbopack, whose frames count as the runtime's.
const MODULE_LOADER = /(?:^|[\\/])(?:\.pnp\.(?:c?js|loader\.mjs)|(?:webpack-|\[turbopack\]_)runtime\.js)$/;
// Matches a library that a generator has copied into the application, such as `generated/prisma/runtime/client.js`.
const GENERATED_RUNTIME =
  /(?:^|[\\/])(?:_*generated_*|\.?prisma[\w-]*)[\\/](?:[^\\/]{1,99}[\\/]){0,3}runtime[\\/][^\\/]+$/;
// Matches Prisma's generated library, in an output folder of any name.
const PRISMA_RUNTIME = /[\\/]runtime[\\/](?:library|binary)\.m?js$/;
// Matches what a bundler puts before a source's path, such as `webpack-internal:///(rsc)/./`, `webpack://@acme/app/./`,
// `/app/dist/webpack:/app/` or `turbopack:///[project]/`.
const BUNDLER_PREFIX =
  /^.{0,300}?(?:webpack(?:-internal)?|turbopack):(?:\/\/\/|\/\/?(?:@[^/]{1,99}\/)?[^/]{1,99}\/)(?:\([\w-]+\)\/|\[project\]\/)?(?:\.\/)?/;

// Matches the date, version or hash in `releases/20261221/`, `app-1.4.2`, `main.3f2a9c1b.js` or `chunk-5FQ2XKZD.js`.
const BUILD_ID =
  /\d+(?:\.\d+){2,}|(?<![A-Za-z\d])(?:\d+(?=[\\/])|(?=[A-Za-z]*\d[A-Za-z]*\d)[A-Za-z\d]{7,}|[A-Z\d]{8})/g;

/** Replaces the parts of a path that change with each deploy by `#`, so that a file has one name in every release. */
export function withoutBuildIds(path: string): string {
  return path.replace(BUILD_ID, '#');
}

export function isCantBundle(path: string): boolean {
  return path.includes('cant-') && CANT_BUNDLE.test(path);
}

/** Returns whose code a file is. `fileOrUrl` is its name in the stack, and `shownPath` is from `displayPath`. */
export function frameOriginOf(fileOrUrl: string, shownPath: string): FrameOrigin {
  if (fileOrUrl[0] !== '/' && (RUNTIME_FILE.test(fileOrUrl) || unprefixedNodeFile().test(fileOrUrl)))
    return 'runtime';
  if (packageStart(shownPath) >= 0) return 'library';
  // A fast path: the patterns below all need one of these words.
  if (!shownPath.includes('runtime') && !shownPath.includes('.pnp.')) return 'application';
  if (MODULE_LOADER.test(shownPath)) return 'runtime';
  return GENERATED_RUNTIME.test(shownPath) || PRISMA_RUNTIME.test(shownPath) ? 'library' : 'application';
}

/** Turns a `file:` URL or a bundler's URL from a stack into a plain path. */
export function toPath(fileOrUrl: string): string {
  const path = fileOrUrl.startsWith('file://') ? urlToPath(fileOrUrl.slice('file://'.length)) : fileOrUrl;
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
export function pathInPackage(path: string): string {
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
  // On Windows, `/C:/app/a.js` becomes `C:\app\a.js`.
  return /^\/[a-z]:\//i.test(path) ? path.slice(1).replaceAll('/', '\\') : path;
}
