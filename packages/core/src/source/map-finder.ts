import { builtinModule, tryOrUndefined } from '../host.js';
import { toPath } from '../stack/paths.js';
import type { CachedFile, FileCache } from './cache.js';
import { MAP_FILE } from './files.js';
import { jsonInDataUrl, type ParsedMap, parseMap, sourceMappingUrlOf } from './source-map.js';

// When no `sourceMappingURL` comment in a compiled `app.js` names a local map, `app.js.map` is tried. If that map is
// this much older than `app.js`, the map is taken to be from an earlier build.
const SAME_BUILD_MS = 10_000;

/**
 * Where a compiled file's source map is: inline, or in the file at `path`. `isNamed` is true if the `sourceMappingURL`
 * comment gives that path, and false if the path is only the guess `FILE.map`.
 */
type MapAddress = { inline: ParsedMap | undefined } | { path: string; isNamed: boolean };

/**
 * Returns a function that finds a compiled file's source map, or gives undefined if there is no usable map. `time` is
 * when the code ran, in epoch milliseconds: a `.map` file that has changed since then is ignored. Each map is parsed
 * only once.
 */
export function createMapFinder(files: FileCache): (file: CachedFile, time: number) => ParsedMap | undefined {
  const addresses = new WeakMap<CachedFile, MapAddress>();
  const maps = new WeakMap<CachedFile, ParsedMap | undefined>();

  return (file, time) => {
    const address = addresses.get(file) ?? locateMap(file.path, files.textOf(file) ?? '');
    addresses.set(file, address);
    if ('inline' in address) return address.inline;

    const mapFile = files.find(address.path, MAP_FILE, time);
    if (!mapFile) return undefined;
    if (!address.isNamed && mapFile.mtimeMs < file.mtimeMs - SAME_BUILD_MS) return undefined;
    if (!maps.has(mapFile)) maps.set(mapFile, parseMap(files.textOf(mapFile) ?? '', folderOf(mapFile.path)));
    return maps.get(mapFile);
  };
}

function locateMap(path: string, code: string): MapAddress {
  const url = sourceMappingUrlOf(code);
  const json = url && jsonInDataUrl(url);
  if (json) return { inline: parseMap(json, folderOf(path)) };
  if (url?.startsWith('file://')) return { path: toPath(url), isNamed: true };
  if (!url || url.includes('://')) return { path: `${path}.map`, isNamed: false };
  const relative = tryOrUndefined(() => decodeURIComponent(url.replace(/\?.*/, ''))) ?? url;
  return { path: builtinModule('path')?.resolve(folderOf(path), relative) ?? relative, isNamed: true };
}

function folderOf(path: string): string {
  return builtinModule('path')?.dirname(path) ?? '';
}
