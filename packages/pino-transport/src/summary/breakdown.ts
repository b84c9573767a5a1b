// Counts how the errors of one problem differ from each other. A problem is a group of errors with one likely cause.
// `--summary` lists the differences beneath the problem, so if two causes were grouped by mistake, both are visible.

import { type ErrorIdentity, generalizePath } from '@cant/core/internal';
import { Counter } from './counter.js';
import type { Occurrence } from './occurrence.js';
import { detachedCopy } from './safe-text.js';
import { TaskCounter } from './tasks.js';

/** A position in the application's source code: a file and a line. */
export type SourceLocation = NonNullable<ErrorIdentity['location']>;

// A problem with more `texts` than this probably has ids in its messages, so `--summary` lists its `patterns` instead.
const MAX_TEXTS = 4;
const MAX_DISTINCT_VALUES = 20;
const MAX_FUNCTION_NAME_LENGTH = 100;
// Captures the host of a URL, such as `api.example.com` in `https://user@api.example.com/v1`.
const URL_HOST = /:\/\/(?:[^\s/@]{0,200}@)?([\w.-]+)/;

/** Counts one problem's errors in several ways, in bounded memory. */
export class ProblemBreakdown {
  /**
   * What is printed before a message, such as `TypeError: `. A problem shows a prefix only if all its errors share that
   * prefix, so counting the first one is enough.
   */
  readonly textPrefixes: Counter = new Counter(1);
  /** The errors' exact messages. */
  readonly texts: Counter = new Counter(MAX_TEXTS);
  /** The messages with their ids, numbers and paths replaced by `…`. */
  readonly patterns: Counter = new Counter(MAX_DISTINCT_VALUES);
  /** What all the patterns have in common, with `…` where they differ. */
  commonPattern = '';
  /** For records with no error object: the fields that explain the failure, such as `reason: db timeout`. */
  readonly explanations: Counter = new Counter(MAX_DISTINCT_VALUES);
  /**
   * Each pattern with any explanation and URL host: `Sync failed (reason: db timeout)`. Leaves out the errors that
   * `service` counts.
   */
  readonly detailedPatterns: Counter = new Counter(MAX_DISTINCT_VALUES);
  /** The routes and jobs that failed, such as `GET /orders/…` or `job mail`. */
  readonly tasks: TaskCounter = new TaskCounter();
  /** What the program was doing, such as `Sync failed` in `log.error(err, 'Sync failed')`. */
  readonly logMessages: Counter = new Counter(MAX_DISTINCT_VALUES);
  /** The names of the functions that failed. They are counted only for errors that have no route or job. */
  readonly functions: Counter = new Counter(MAX_DISTINCT_VALUES);
  readonly locations: { location: SourceLocation; count: number }[] = [];
  /** Set when the errors say that a service, such as a database, is down, or that disk space or the like ran out. */
  service: Record<'addresses' | 'paths' | 'reasons', Counter> | undefined;

  /** Counts everything about one error except its location, which `addLocation` counts. */
  add({ identity, task, explanation = '' }: Occurrence): void {
    const { text, pattern, logMessage, functionName, service } = identity;
    if (!this.patterns.counts.has(pattern))
      this.commonPattern = detachedCopy(
        this.commonPattern ? commonForm(this.commonPattern, pattern) : pattern,
      );
    this.textPrefixes.add(identity.textPrefix);
    this.texts.add(text);
    this.patterns.add(pattern);
    this.explanations.add(explanation);
    this.logMessages.add(logMessage);
    if (task) this.tasks.add(task);
    else this.functions.add(functionName?.slice(0, MAX_FUNCTION_NAME_LENGTH) ?? '');
    if (!service) {
      const host = URL_HOST.exec(text)?.[1];
      const extras = [explanation, host && !pattern.includes(host) && generalizePath(host)].filter(Boolean);
      this.detailedPatterns.add(extras.length > 0 ? `${pattern} (${extras.join(', ')})` : pattern);
      return;
    }
    this.service ??= {
      addresses: new Counter(MAX_DISTINCT_VALUES),
      paths: new Counter(MAX_DISTINCT_VALUES),
      reasons: new Counter(MAX_DISTINCT_VALUES),
    };
    this.service.addresses.add(service.address);
    this.service.paths.add(service.path);
    this.service.reasons.add(service.reason);
  }

  /** Counts a location in `locations`, unless it is new and that list is full. Returns a copy of the location. */
  addLocation(location: SourceLocation): SourceLocation {
    const { file, line, column } = location;
    let entry = this.locations.find(
      ({ location: seen }) => seen.line === line && seen.column === column && seen.file === file,
    );
    if (!entry) {
      // `file` was sliced from a stack trace, and V8 keeps a slice's whole parent string in memory. So store a copy.
      entry = { location: { ...location, file: detachedCopy(file) }, count: 0 };
      if (this.locations.length < MAX_DISTINCT_VALUES) this.locations.push(entry);
    }
    entry.count++;
    return entry.location;
  }
}

/** Returns how many words all the lists share at their start and at their end: `a b x z` and `a b y z` give [2, 1]. */
export function sharedEnds(wordLists: readonly string[][]): [start: number, end: number] {
  const [first = []] = wordLists;
  const shortest = Math.min(...wordLists.map(({ length }) => length));
  const isShared = (index: number): boolean =>
    wordLists.every((words) => words.at(index) === first.at(index));
  let [start, end] = [0, 0];
  while (start < shortest && isShared(start)) start++;
  while (start + end < shortest && isShared(-1 - end)) end++;
  return [start, end];
}

/** Returns what two messages share: `No price for mug` and `No price for oak desk` give `No price for …`. */
function commonForm(one: string, other: string): string {
  const [words, otherWords] = [one.split(' '), other.split(' ')];
  if (words.length === otherWords.length)
    return words.map((word, index) => commonWord(word, otherWords[index] ?? '')).join(' ');
  const [start, end] = sharedEnds([words, otherWords]);
  return [...words.slice(0, start), '…', ...words.slice(words.length - end)]
    .join(' ')
    .replace(/…(?: …)+/g, '…');
}

/** Returns what two words share: `'/srv/a.json':` and `'/srv/b.json':` give `'/srv/…':`. */
function commonWord(one: string, other: string): string {
  if (one === other) return one;
  let length = 0;
  while (one[length] === other[length]) length++;
  // Keep the shared folders or opening quote at the start, and any closing quote, colon or comma at the end.
  const start = /^(?:.*(?<!\/)\/(?!\/)|['"`])?/.exec(one.slice(0, length))?.[0] ?? '';
  const end = /['"`]?[:,]?$/.exec(one)?.[0] ?? '';
  return `${start}…${other.endsWith(end) ? end : ''}`;
}
