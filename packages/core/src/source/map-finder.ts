import { builtinModule, tryOrUndefined } from '../host.js';
import { toPath } from '../stack/paths.js';
import type { CachedFile, FileCache } from './cache.js';
import { MAP_FILE } from './files.js';
import { type FindMapping, inlineMap, mapAddress, parseMap } from './source-map.js';

// A `.map` file that no comment names is taken to be from an earlier build if it is this much older than its script.
const SAME_BUILD_MS = 10_000;

/** Where a file's map is: in the file itself, at a path that its comment names, or perhaps beside it. */
type MapAddress = { inline: FindMapping | undefined } | { path: string; isNamed: boolean };

/** Returns a function that finds a compiled file's source map as of a time. Each map is parsed only once. */
export function createMapFinder(
  files: FileCache,
): (file: CachedFile, time: number) => FindMapping | undefined {
  const addresses = new WeakMap<CachedFile, MapAddress>();
  const maps = new WeakMap<CachedFile, FindMapping | undefined>();

  return (file, time) => {
    const address = addresses.get(file) ?? locateMap(file.path, files.textOf(file) ?? '');
    addresses.set(file, address);
    if ('inline' in address) return address.inline;

    const mapFile = files.find(address.path, MAP_FILE, time);
    if (!mapFile) return undefined;
    if (!address.isNamed && mapFile.writtenAt < file.writtenAt - SAME_BUILD_MS) return undefined;
    if (!maps.has(mapFile)) maps.set(mapFile, parseMap(files.textOf(mapFile) ?? '', folderOf(mapFile.path)));
    return maps.get(mapFile);
  };
}

function locateMap(path: string, code: string): MapAddress {
  const address = mapAddress(code);
  const json = address && inlineMap(address);
  if (json) return { inline: parseMap(json, folderOf(path)) };
  if (address?.startsWith('file://')) return { path: toPath(address), isNamed: true };
  if (!address || address.includes('://')) return { path: `${path}.map`, isNamed: false };
  const relative = tryOrUndefined(() => decodeURIComponent(address.replace(/\?.*/, ''))) ?? address;
  return { path: builtinModule('path')?.resolve(folderOf(path), relative) ?? relative, isNamed: true };
}

function folderOf(path: string): string {
  return builtinModule('path')?.dirname(path) ?? '';
}
