import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeBundleLog } from './bundle.js';
import { writeIncident, writeInput } from './input.js';
import { measure, medians } from './measure.js';
import { bundleSize } from './size.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const CLI = join(import.meta.dirname, '../packages/pino-transport/bin/pino-cant.js');
const FORMATTERS = {
  'pino-cant': [CLI],
  'pino-pretty': ['../node_modules/pino-pretty/bin.js'],
  'pino-colada': ['../node_modules/pino-colada/bin.js'],
};
const SIFTERS = {
  jq: ['jq', '-r', 'select(.level >= 50) | .msg'],
  '--others hide': [CLI, '--others', 'hide'],
  '--summary': [CLI, '--summary'],
};

const REQUEST_ID = 'bd6d3167-b66b-4cbd-ad12-25cfcbd3325d';

const folder = mkdtempSync(join(tmpdir(), 'cant-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const input = join(folder, 'input.log');

/** Each ratio is the other's time over that of the first contender. */
function show(title, times) {
  const [first] = Object.values(times);
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(28)}${time.toFixed(0).padStart(6)} ms ${(time / first).toFixed(2).padStart(6)}×`,
    );
  }
}

async function compare(title, contenders) {
  show(title, await medians(contenders, ROUNDS, { input }));
}

async function showMemory(title, args, options) {
  const { megabytes } = await measure(['--import', './report-memory.js', CLI, ...args], {
    input,
    ...options,
  });
  console.log(`  ${title.padEnd(60)}${megabytes.toFixed(0).padStart(4)} MB`);
}

const PARTS = {
  async incident() {
    writeIncident(input, 200_000);
    await compare('The incident, repeated to 200,000 records', FORMATTERS);
    await compare('Its errors alone', SIFTERS);
  },
  async summary() {
    writeIncident(input, 1_000_000);
    await compare('The incident, repeated to 1,000,000 records', {
      '--summary': SIFTERS['--summary'],
      jq: SIFTERS.jq,
    });
    await compare('One request in it', {
      '--where': [CLI, '--where', `reqId=${REQUEST_ID}`],
      jq: ['jq', '-c', `select(.reqId == "${REQUEST_ID}")`],
    });
  },
  gate: () => import('./gate.js'),
  async mixed() {
    writeInput(input, 200_000, 20);
    await compare('200,000 records, 5% errors', FORMATTERS);
  },
  async errors() {
    writeInput(input, 100_000, 1);
    await compare('100,000 errors', FORMATTERS);
  },
  async sift() {
    writeInput(input, 1_000_000, 100);
    await compare('1,000,000 records, 1% errors', SIFTERS);
  },
  async source() {
    const { input: bugs, megabytes } = writeBundleLog(folder, 10_000);
    const contenders = { '--no-source': [CLI, '--no-source'], 'with the map': [CLI] };
    const title = `10,000 bugs in a bundle with a ${megabytes.toFixed(1)} MB map`;
    show(title, await medians(contenders, ROUNDS, { input: bugs, cwd: folder }));
  },
  async worker() {
    writeInput(input, 200_000, 20);
    const targets = ['@cant/pino-transport', 'pino-pretty'].map((name) => [
      name,
      ['through-worker.js', name],
    ]);
    await compare('200,000 records, 5% errors, through a worker', Object.fromEntries(targets));
  },
  async memory() {
    console.log('\nPeak memory, at ten times those sizes');
    writeIncident(input, 2_000_000);
    await showMemory('The incident, repeated to 2,000,000 records', []);
    writeInput(input, 2_000_000, 20);
    await showMemory('2,000,000 records, 5% errors, with a slow reader', [], { slowReader: true });
    writeInput(input, 1_000_000, 1);
    await showMemory('1,000,000 errors', []);
    await showMemory('The same with --summary', ['--summary']);
    writeInput(input, 10_000_000, 100);
    await showMemory('10,000,000 records, 1% errors, with --others hide', ['--others', 'hide']);
  },
  async start() {
    const preloads = ['signal-exit', '@cant/exit-handler/register'].map((name) => [
      name,
      ['--import', name, 'empty.js'],
    ]);
    show('Starting with --import', await medians(Object.fromEntries(preloads), 61));
  },
  size() {
    console.log('\n@cant/core, minified and gzipped');
    for (const exports of ['*', '{ formatCant, dieExitCode }'])
      console.log(`  ${exports.padEnd(28)}${String(bundleSize(exports)).padStart(6)} bytes`);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`No part is named '${unknown}'. The parts are ${Object.keys(PARTS).join(', ')}.`);
console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen) await PARTS[name]();
