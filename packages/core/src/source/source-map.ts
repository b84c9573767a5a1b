import type { SourceMapPayload, SourceMapping } from 'node:module';
import { ask, builtin } from '../host.js';
import { asString } from '../property.js';
import { toPath } from '../stack/paths.js';

/** One of the files that a map leads to. */
export interface MappedSource {
  path: string;
  /** Its text at the time of the build, if the map has that. */
  text?: string;
  /** Whether the bundler has marked it as not the user's. */
  isIgnored: boolean;
}

/** A place in a source. Both numbers start at 1. */
export interface Mapping {
  source: MappedSource;
  line: number;
  column: number;
  /** What the source calls the name that stands there. */
  name?: string;
}

export type FindMapping = (line: number, column: number) => Mapping | undefined;

interface Payload extends SourceMapPayload {
  sections?: { map: Payload }[];
  ignoreList?: number[];
  x_google_ignoreList?: number[];
}

// //# sourceMappingURL=app.js.map
const MAP_COMMENT = /^\/[/*][#@] sourceMappingURL=([^\s*]+)\s*(?:\*\/)?\s*(?:\/\/.*\s*)*$/;
const INLINE = /^data:application\/json(?:;[\w=-]+)*?(;base64)?,/;

/** The address in a file's last comment. One that has code after it is only text in a string. */
export function mapAddress(code: string): string | undefined {
  const at = code.lastIndexOf(' sourceMappingURL=');
  return at < 3 ? undefined : MAP_COMMENT.exec(code.slice(at - 3))?.[1];
}

export function inlineMap(address: string): string | undefined {
  const [opening, isBase64] = INLINE.exec(address.slice(0, 100)) ?? [];
  if (!opening) return undefined;
  const data = address.slice(opening.length);
  return ask(() => (isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)));
}

/** Nothing for a map that is broken. Its sources are relative to `folder`. */
export function parseMap(json: string, folder: string): FindMapping | undefined {
  const SourceMap = builtin('module')?.SourceMap;
  const sources: MappedSource[] = [];
  const map = SourceMap && ask(() => new SourceMap(numbered(JSON.parse(json), folder, sources)));
  if (!map) return undefined;
  return (line, column) => {
    const entry: Partial<SourceMapping> & { name?: unknown } = map.findEntry(line - 1, column - 1);
    const { generatedLine, originalSource, originalLine = -1, originalColumn = 0, name } = entry;
    const source = sources[Number(originalSource)];
    // Node gives the nearest entry, even if that is on an earlier line.
    if (!source || generatedLine !== line - 1 || !(originalLine >= 0)) return undefined;
    return { source, line: originalLine + 1, column: originalColumn + 1, name: asString(name) };
  };
}

/** Moves the map's sources to the list, and leaves each one's number there. Node would copy their texts. */
function numbered(payload: Payload, folder: string, list: MappedSource[]): Payload {
  const { sections, sources, sourcesContent, sourceRoot } = payload;
  if (sections)
    return {
      ...payload,
      sections: sections.map((part) => ({ ...part, map: numbered(part.map, folder, list) })),
    };
  const ignored = new Set(payload.ignoreList ?? payload.x_google_ignoreList);
  const numbers = sources.map((written, index) => {
    const path = sourcePath(
      sourceRoot ? `${sourceRoot.replace(/\/$/, '')}/${written}` : `${written}`,
      folder,
    );
    return String(
      list.push({ path, text: asString(sourcesContent?.[index]), isIgnored: ignored.has(index) }) - 1,
    );
  });
  return { ...payload, sources: numbers, sourcesContent: [] };
}

/** `../src/a.ts` is relative to the map, and `webpack://app/./src/a.ts` to the project. */
function sourcePath(written: string, folder: string): string {
  const path = toPath(written);
  return path !== written || path.includes('://') ? path : (builtin('path')?.resolve(folder, path) ?? path);
}
