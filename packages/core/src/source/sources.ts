import { ask, builtin } from '../host.js';
import { frameAt, MINIFIED_COLUMN, type StackFrame } from '../stack/frames.js';
import { type CachedFile, FileCache } from './cache.js';
import { MAP_FILE, SOURCE_FILE } from './files.js';
import { isMinified, lineOf } from './lines.js';
import { Moment } from './moment.js';
import { type FindMapping, inlineMap, type MappedSource, mapAddress, parseMap } from './source-map.js';

// A map that no comment names, and that is older than its file by more than this, is an earlier build's.
const SAME_BUILD_MS = 10_000;
// webpack/bootstrap, or a plugin's virtual module
const HAS_EXTENSION = /\.\w+(?:\?.*)?$/;

/** The files behind a stack. */
export interface Sources {
  /** The frame in the source that it was compiled from, else as it is. Nothing if that source is ours. */
  original(frame: StackFrame): StackFrame | undefined;
  /** The frame's line of source. */
  lineAt(frame: StackFrame): string | undefined;
}

interface MappedFrame extends StackFrame {
  built?: { source: MappedSource; at: number };
}

/**
 * Makes a function that gives the sources as they were at a time. With a `root`, it reads only under that.
 * It gives the same object for as long as all that the object has answered still holds.
 */
export function createSources(root?: string): (time: number) => Sources {
  const files = new FileCache(root);
  const addresses = new WeakMap<CachedFile, { inline?: FindMapping; path?: string; isNamed?: boolean }>();
  const maps = new WeakMap<CachedFile, FindMapping | undefined>();

  function mapOf(file: CachedFile, moment: Moment): FindMapping | undefined {
    if (!addresses.has(file)) addresses.set(file, locateMap(file.path, files.textOf(file) ?? ''));
    const { inline, path, isNamed } = addresses.get(file) ?? {};
    const beside = path === undefined ? undefined : files.find(path, MAP_FILE, moment);
    if (!beside || (!isNamed && beside.writtenAt < file.writtenAt - SAME_BUILD_MS)) return inline;
    if (!maps.has(beside)) maps.set(beside, parseMap(files.textOf(beside) ?? '', folderOf(beside.path)));
    return maps.get(beside);
  }

  /** A record's `caller` has no column. The line's start will do, unless the line holds a whole program. */
  function firstColumn(file: CachedFile, number: number): number {
    const line = lineOf(file, files.textOf(file) ?? '', number) ?? '';
    return line.length > MINIFIED_COLUMN || isMinified(line) ? 0 : line.search(/\S/) + 1;
  }

  function original(frame: StackFrame, moment: Moment): MappedFrame | undefined {
    const file = frame.origin === 'application' ? files.find(frame.path, SOURCE_FILE, moment) : undefined;
    const find = file && mapOf(file, moment);
    const column = find && (frame.column || firstColumn(file, frame.line));
    const mapping = column && find(frame.line, column);
    if (!mapping) return frame;
    const { source } = mapping;
    const site: MappedFrame | undefined = frameAt(
      source.path,
      mapping.line,
      frame.column && mapping.column,
      unmangled(frame),
    );
    if (!site) return undefined;
    // A bare `util.js` from a map is not old Node's.
    if (source.isIgnored || site.origin === 'runtime')
      site.origin = source.isIgnored ? 'library' : 'application';
    if (!HAS_EXTENSION.test(source.path)) site.origin = 'runtime';
    site.calls = mapping.name;
    site.built = { source, at: file.writtenAt };
    return site;
  }

  function lineAt({ path, line, built }: MappedFrame, moment: Moment): string | undefined {
    if (built?.source.text !== undefined) return lineOf(built.source, built.source.text, line);
    const file = files.find(path, SOURCE_FILE, moment);
    // A source that was edited after the build is not what ran.
    if (!file || (built && file.writtenAt > built.at)) return undefined;
    return lineOf(file, files.textOf(file) ?? '', line);
  }

  function sourcesAt(moment: Moment): Sources {
    return {
      original: (frame) => original(frame, moment),
      lineAt(frame: StackFrame): string | undefined {
        const line = frame.column > 0 ? lineAt(frame, moment) : undefined;
        return line && frame.column <= line.length && !isMinified(line) ? line : undefined;
      },
    };
  }

  let last: { moment: Moment; sources: Sources } | undefined;
  return (time) => {
    if (!last?.moment.moveTo(time)) {
      const moment = new Moment(time);
      last = { moment, sources: sourcesAt(moment) };
    }
    return last.sources;
  };
}

/** What this process runs was loaded around now. A file that is newer has been built again since. */
export function processStart(): number {
  return Math.ceil(Date.now() - process.uptime() * 1000);
}

function locateMap(path: string, code: string): { inline?: FindMapping; path?: string; isNamed?: boolean } {
  const address = mapAddress(code);
  const json = address && inlineMap(address);
  if (json) return { inline: parseMap(json, folderOf(path)) };
  if (!address || address.includes('://')) return { path: `${path}.map` };
  const relative = ask(() => decodeURIComponent(address.replace(/\?.*/, ''))) ?? address;
  return { path: builtin('path')?.resolve(folderOf(path), relative), isNamed: true };
}

function folderOf(path: string): string {
  return builtin('path')?.dirname(path) ?? '';
}

/** A minifier's names are this short. */
function unmangled({ name, column }: StackFrame): string | undefined {
  const last = name?.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf(' ')) + 1) ?? '';
  return last.length > (column > MINIFIED_COLUMN ? 3 : 2) ? name?.replace(/^[\w$]{1,2}\./, '') : undefined;
}
