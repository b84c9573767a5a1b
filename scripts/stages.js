// Prints the value of one log record after one stage of formatting. docs/architecture.md shows each of them.
// Usage: npx tsx scripts/stages.js STAGE [FILE]
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { analyze } from '../packages/core/src/diagnose/analyze.ts';
import { exitInfoOfChain } from '../packages/core/src/diagnose/exit-info.ts';
import { gatherFacts } from '../packages/core/src/diagnose/facts/facts.ts';
import { readEntry } from '../packages/pino-transport/src/record/entry.ts';
import { readErrorRecord } from '../packages/pino-transport/src/record/error-record.ts';
import { createSettings } from '../packages/pino-transport/src/settings.ts';

const [stage, file = new URL('../examples/config.log', import.meta.url)] = process.argv.slice(2);

const settings = createSettings({ source: false }, { defaultProgramName: () => undefined });
const entry = readEntry(readFileSync(file, 'utf8').split('\n', 1)[0], settings);
const errorRecord = entry && readErrorRecord(entry, settings);
if (!errorRecord?.foundError) throw new Error(`The first line of ${file} is not a record with an error`);
const analysis = analyze(errorRecord.foundError.error, errorRecord.context);
const { links, site, sentence } = analysis;

// Each stage's main properties. The others mostly refer back to the values of earlier stages.
const STAGES = {
  entry: () => pick(entry, 'level', 'record'),
  record: () => ({
    ...pick(errorRecord, 'program', 'context'),
    foundError: pick(errorRecord.foundError, 'key'),
  }),
  tree: () => treeOf(links[0].error),
  chain: () =>
    links.map(({ parsed, message }) => ({
      parsed: { ...parsed, propertiesNotToPrint: undefined },
      message: pick(message, 'text'),
    })),
  site: () => ({ location: site.location, callerFrame: pick(site.callerFrame, 'name', 'file', 'line') }),
  sentence: () => ({
    ...sentence,
    clauses: sentence.clauses.map((clause) => pick(clause, 'text', 'isOperation')),
  }),
  facts: () => gatherFacts(analysis, links, {}).map((fact) => pick(fact, 'key', 'value')),
  exit: () => exitInfoOfChain(analysis.chain),
};

if (!Object.hasOwn(STAGES, stage)) throw new Error(`Name a stage: ${Object.keys(STAGES).join(', ')}`);
// The round trip through JSON drops the properties that are undefined.
console.log(inspect(JSON.parse(JSON.stringify(STAGES[stage]())), { depth: null, breakLength: 100 }));

function pick(object, ...keys) {
  return object && Object.fromEntries(keys.map((key) => [key, object[key]]));
}

function treeOf(node) {
  return node && { ...pick(node, 'type', 'message', 'code'), cause: treeOf(node.cause) };
}
