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

/** Returns the original position for a line and column of a compiled file, both from 1, or undefined. */
export type FindMapping = (line: number, column: number) => Mapping | undefined;

// //# or /*@, with or without a space after it
const COMMENT_OPENING = /\/[/*][#@][ \t]{0,9}$/;
// sourceMappingURL=app.js.map, and then nothing but comments
const ADDRESS = /^sourceMappingURL=([^\s*]+)\s*(?:\*\/)?\s*(?:\/\/.*\s*)*$/;
const INLINE = /^data:application\/json(?:;[\w=-]+)*?(;base64)?,/;

/** Returns the URL in a file's `sourceMappingURL` comment, or undefined if there is none or code follows it. */
export function mapAddress(code: string): string | undefined {
  const at = code.lastIndexOf('sourceMappingURL=');
  const opening = COMMENT_OPENING.exec(code.slice(Math.max(at - 12, 0), Math.max(at, 0)))?.[0];
  return opening && ADDRESS.exec(code.slice(at))?.[1];
}

/** Returns the JSON in a `data:` URL, or undefined for any other URL. */
export function inlineMap(address: string): string | undefined {
  const [opening, isBase64] = INLINE.exec(address.slice(0, 100)) ?? [];
  if (!opening) return undefined;
  const data = address.slice(opening.length);
  return tryOrUndefined(() => (isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)));
}

/** Returns a lookup function for a source map that is in `folder`, or undefined if the map is invalid. */
export function parseMap(json: string, folder: string): FindMapping | undefined {
  return tryOrUndefined(() => readMap(JSON.parse(json.replace(/^\ufeff/, '')), folder));
}

function readMap(map: Properties, folder: string): FindMapping {
  check(map.version === 3);
  return map.sections === undefined ? readPlainMap(map, folder) : readIndexMap(map, folder);
}

function readPlainMap(map: Properties, folder: string): FindMapping {
  const { mappings, sources: written, names = [], sourceRoot, sourcesContent } = map;
  check(typeof mappings === 'string' && Array.isArray(written) && Array.isArray(names));
  check(sourceRoot == null || typeof sourceRoot === 'string');
  const ignored = new Set((map.ignoreList ?? map.x_google_ignoreList ?? []) as number[]);
  const root = sourceRoot ? `${sourceRoot.replace(/\/$/, '')}/` : '';
  const sources = written.map((url, index): MappedSource | undefined => {
    if (url === null) return undefined;
    check(typeof url === 'string');
    const text = Array.isArray(sourcesContent) ? asString(sourcesContent[index]) : undefined;
    return { path: sourcePath(root + url, folder), text, isIgnored: ignored.has(index) };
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
function readIndexMap({ sections, mappings }: Properties, folder: string): FindMapping {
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
    const part = parts.findLast((one) => startsAtOrBefore(one, line, column));
    return part?.find(line - part.line + 1, line === part.line ? column - part.column + 1 : column);
  };
}

function check(isValid: boolean): asserts isValid {
  if (!isValid) throw new Error('Invalid source map');
}

/** Returns a source's path. `../src/a.ts` is relative to the map, and `webpack://app/./a.ts` to the project. */
function sourcePath(url: string, folder: string): string {
  if (url.startsWith('file:')) return toPath(url);
  const decoded = tryOrUndefined(() => decodeURIComponent(url)) ?? url;
  const path = toPath(decoded);
  return path !== decoded || path.includes('://')
    ? path
    : (builtinModule('path')?.resolve(folder, path) ?? path);
}
