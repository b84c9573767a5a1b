import { builtinModule, tryOrUndefined } from '../host.js';
import { asString, type Properties } from '../property.js';
import { toPath } from '../stack/paths.js';
import { Mappings } from './mappings.js';

/** One of the original files in a source map. */
export interface MappedSource {
  path: string;
  /** The file's text at the time of the build, if the map has `sourcesContent`. */
  text?: string;
  /** Whether the map's `ignoreList` marks the file as third-party code. */
  isIgnored: boolean;
}

/** A position in an original file. Both numbers start at 1. */
export interface Mapping {
  source: MappedSource;
  line: number;
  column: number;
  /** The original name of the identifier at this position. */
  name?: string;
}

/** A source map as a function. Given a compiled file's line and column, from 1, it returns the original position. */
export type ParsedMap = (line: number, column: number) => Mapping | undefined;

// Matches the start of a source map comment, such as `//# ` or `/*@`, at the end of a text.
const COMMENT_START = /\/[/*][#@][ \t]{0,9}$/;
const MAX_COMMENT_START_LENGTH = 12;
// Captures the URL in `sourceMappingURL=app.js.map`, if only `//` comments follow it.
const SOURCE_MAPPING_URL = /^sourceMappingURL=([^\s*]+)\s*(?:\*\/)?\s*(?:\/\/.*\s*)*$/;
const DATA_URL_PREFIX = /^data:application\/json(?:;[\w=-]+)*?(;base64)?,/;

/** Returns the URL in a file's `sourceMappingURL` comment, or undefined if there is none or code follows it. */
export function sourceMappingUrlOf(code: string): string | undefined {
  const keywordStart = code.lastIndexOf('sourceMappingURL=');
  const commentStart = COMMENT_START.exec(
    code.slice(Math.max(keywordStart - MAX_COMMENT_START_LENGTH, 0), Math.max(keywordStart, 0)),
  )?.[0];
  return commentStart && SOURCE_MAPPING_URL.exec(code.slice(keywordStart))?.[1];
}

/** Returns the JSON in a `data:` URL, or undefined for any other URL. */
export function jsonInDataUrl(url: string): string | undefined {
  const [prefix, base64] = DATA_URL_PREFIX.exec(url.slice(0, 100)) ?? [];
  if (!prefix) return undefined;
  const data = url.slice(prefix.length);
  return tryOrUndefined(() => (base64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)));
}

/** Returns a lookup function for a source map that is in `folder`, or undefined if the map is invalid. */
export function parseMap(json: string, folder: string): ParsedMap | undefined {
  return tryOrUndefined(() => readMap(JSON.parse(json.replace(/^\ufeff/, '')), folder));
}

function readMap(map: Properties, folder: string): ParsedMap {
  check(map.version === 3);
  return map.sections === undefined ? readPlainMap(map, folder) : readIndexMap(map, folder);
}

function readPlainMap(map: Properties, folder: string): ParsedMap {
  const { mappings, sources: sourceUrls, names = [], sourceRoot, sourcesContent } = map;
  check(typeof mappings === 'string' && Array.isArray(sourceUrls) && Array.isArray(names));
  check(sourceRoot == null || typeof sourceRoot === 'string');
  const ignored = new Set((map.ignoreList ?? map.x_google_ignoreList ?? []) as number[]);
  const urlPrefix = sourceRoot ? `${sourceRoot.replace(/\/$/, '')}/` : '';
  const sources = sourceUrls.map((url, index): MappedSource | undefined => {
    if (url === null) return undefined;
    check(typeof url === 'string');
    const text = Array.isArray(sourcesContent) ? asString(sourcesContent[index]) : undefined;
    return { path: sourcePath(urlPrefix + url, folder), text, isIgnored: ignored.has(index) };
  });
  const segments = new Mappings(mappings, sources.length, names.length);
  return (line, column) => {
    const [, index = -1, sourceLine = 0, sourceColumn = 0, name = -1] =
      segments.find(line - 1, column - 1) ?? [];
    const source = sources[index];
    return source && { source, line: sourceLine + 1, column: sourceColumn + 1, name: asString(names[name]) };
  };
}

/** Reads an index map, which has a separate source map for each section of the compiled file. */
function readIndexMap({ sections, mappings }: Properties, folder: string): ParsedMap {
  check(Array.isArray(sections) && mappings === undefined);
  const parts = sections.map(({ offset: { line, column }, map }) => {
    check(Number.isInteger(line) && Number.isInteger(column));
    return { line: line + 1, column: column + 1, find: readMap(map, folder) };
  });
  const startsAtOrBefore = (part: { line: number; column: number }, line: number, column: number): boolean =>
    part.line < line || (part.line === line && part.column <= column);
  check(
    parts.slice(1).every((next, index) => startsAtOrBefore(parts[index] ?? next, next.line, next.column)),
  );
  return (line, column) => {
    const part = parts.findLast((candidate) => startsAtOrBefore(candidate, line, column));
    return part?.find(line - part.line + 1, line === part.line ? column - part.column + 1 : column);
  };
}

function check(isValid: boolean): asserts isValid {
  if (!isValid) throw new Error('Invalid source map');
}

/**
 * Returns the path for a URL in a map's `sources`. A relative URL such as `../src/a.ts` is resolved against `folder`. A
 * bundler's URL such as `webpack://app/./a.ts` only loses its prefix, because the rest is relative to the project.
 */
function sourcePath(url: string, folder: string): string {
  if (url.startsWith('file:')) return toPath(url);
  const decoded = tryOrUndefined(() => decodeURIComponent(url)) ?? url;
  const path = toPath(decoded);
  const hadBundlerPrefix = path !== decoded;
  if (hadBundlerPrefix || path.includes('://')) return path;
  return builtinModule('path')?.resolve(folder, path) ?? path;
}
