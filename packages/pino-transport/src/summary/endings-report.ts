import { counted, isOneDay, period } from '../output/wording.js';
import type { Span } from '../record/span.js';
import type { Endings, ProcessEnding } from './endings.js';

const MAX_BAD = 10;
const MAX_GOOD = 5;

/** A line for each of the latest endings, the bad ones first. `span` is the whole log's. */
export function endingLines(
  endings: Endings,
  span: Span,
  since: number = Number.NEGATIVE_INFINITY,
): string[] {
  const all = endings.sorted.filter(({ time }) => time === undefined || time >= since);
  if (all.length === 0) return [];
  const [bad, good] = [all.filter(({ isBad }) => isBad), all.filter(({ isBad }) => !isBad)];
  const shown = [...bad.slice(-MAX_BAD), ...good.slice(-MAX_GOOD)];
  const showsDay = !isOneDay(span.first, span.last);
  const rows = shown.map((ending) => [
    ending.time === undefined ? '' : period(ending.time, ending.time, showsDay),
    ending.isBad ? 'BAD' : 'OK',
    [ending.host, ending.pid && `(${ending.pid})`].filter(Boolean).join(' '),
    textOf(ending),
  ]);
  const hidden = [earlier(bad.length - MAX_BAD, 'bad'), earlier(good.length - MAX_GOOD, 'good')].filter(
    Boolean,
  );
  const atLeast = endings.dropped > 0 ? 'at least ' : '';
  return ['Endings:', ...aligned(rows), ...hidden.map((text) => `  and ${atLeast}${text}`)];
}

function textOf({ program, text, crash }: ProcessEnding): string {
  return [program, text || 'Crashed', crash].filter(Boolean).join(': ');
}

function earlier(count: number, sort: string): string {
  return count > 0 ? counted(count, `earlier ${sort} ending`) : '';
}

/** A column that is empty throughout is left out. */
function aligned(rows: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => {
    const cells = row.map((cell, column) => cell.padEnd(widthOf(column)));
    return `  ${cells.filter(Boolean).join('  ')}`.trimEnd();
  });
}
