import { counted, period } from '../output/wording.js';
import type { Settings } from '../settings.js';
import { jsonReport } from './json-report.js';
import type { Problem } from './problem.js';
import type { Tally } from './tally.js';
import { problemCount, problemLines } from './text-report.js';

export function summaryReport(problems: readonly Problem[], tally: Tally, settings: Settings): string {
  const { options, levels, newline } = settings;
  if (options.format === 'json') return jsonReport(problems, levels);
  const { records, span } = tally;
  const found = problems.length > 0 ? problemCount(problems, '') : 'No errors';
  const when = span.isEmpty ? '' : `, ${period(span.first, span.last)}`;
  const totals = `${found} in ${counted(records, 'record')}${when}`;
  return [...problemLines(problems, span, levels), totals, ''].join(newline);
}
