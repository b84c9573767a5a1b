// Runs the summary and the gate on the sources, in this process, which is far quicker than starting the command.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { createSettings } from '../../src/settings.ts';
import { Gate } from '../../src/summary/gate.ts';
import { gateJsonLines, gateRows, gateVerdict } from '../../src/summary/gate-report.ts';
import { LogAnalyzer } from '../../src/summary/log-analyzer.ts';
import { ProblemFilter } from '../../src/summary/problem-filter.ts';
import { layoutFor, summaryRows } from '../../src/summary/summary-report.ts';

const HOST = { defaultProgramName: () => undefined, errorsGoToTerminal: false, errorsGoToStderr: false };

export const SECOND_INCIDENT = ['api', 'worker'].map((name) =>
  fileURLToPath(new URL(`../../../../test/cases/incident-2/${name}.log.gz`, import.meta.url)),
);

export const linesOf = (file) => gunzipSync(readFileSync(file)).toString().trimEnd().split('\n');

function read(files, { width = Number.POSITIVE_INFINITY, gate, only = [], without = [], ...options }) {
  const settings = createSettings({ others: 'hide', ...options }, HOST);
  const analyzer = new LogAnalyzer(settings, { gate, filter: new ProblemFilter(only, without) });
  for (const records of files) {
    const sink = analyzer.startFile();
    for (const record of records) sink.onLine(typeof record === 'string' ? record : JSON.stringify(record));
  }
  return { analyzer, result: analyzer.finish(), layout: layoutFor(analyzer, settings.levels, width) };
}

/** Each file is a list of records, as objects or as lines. */
export function summarizeFiles(files, options = {}) {
  const { analyzer, result, layout } = read(files, options);
  const rows = summaryRows(result, analyzer, layout);
  return { ...result, rows, text: rows.join('\n') };
}

export const summarize = (records, options) => summarizeFiles([records], options);

export function runGate(records, time, options = {}) {
  const gate = new Gate(time);
  const { analyzer, result, layout } = read([records], { ...options, gate });
  const verdict = gateVerdict(gate, analyzer, result.endings);
  const findings = gateJsonLines(verdict, layout).map((line) => JSON.parse(line));
  return { ...verdict, findings, text: gateRows(verdict, layout).join('\n') };
}
