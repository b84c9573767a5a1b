// `pnpm bench [part...]`. The method is in docs/performance.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeBundleLog } from './bundle.js';
import { LIKENESS, writeInput } from './input.js';
import { measure, medians } from './measure.js';
import { releasedCli } from './released.js';
import { bundleSize } from './size.js';

const ROUNDS = 5;
const CLI = join(import.meta.dirname, '../packages/pino-transport/bin/pino-cant.js');
const formatters = () => ({
  'pino-cant': [CLI],
  released: [releasedCli()],
  'pino-pretty': ['../node_modules/pino-pretty/bin.js'],
  'pino-colada': ['../node_modules/pino-colada/bin.js'],
});

const folder = mkdtempSync(join(tmpdir(), 'cant-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function inputOf(count, errorEvery, errorRecord) {
  const path = join(folder, 'input.log');
  writeInput(path, count, errorEvery, errorRecord);
  return path;
}

/** The first contender is ours, and each ratio is the other's time over its time. */
function show(title, times) {
  const [ours] = Object.values(times);
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(28)}${time.toFixed(0).padStart(6)} ms ${(time / ours).toFixed(2).padStart(6)}×`,
    );
  }
}

async function compare(title, contenders, count, errorEvery) {
  for (const [likeness, errorRecord] of Object.entries(LIKENESS)) {
    const input = inputOf(count, errorEvery, errorRecord);
    show(`${title}: ${likeness}`, await medians(contenders, ROUNDS, { input }));
  }
}

const PARTS = {
  async sift() {
    const contenders = {
      '--others hide': [CLI, '--others', 'hide'],
      '--summary': [CLI, '--summary'],
      'released, --others hide': [releasedCli(), '--others', 'hide'],
      'parsing every line': ['parse-only.js'],
      jq: ['jq', '-r', 'select(.level >= 50) | .msg'],
    };
    await compare('1,000,000 records, 1% errors', contenders, 1_000_000, 100);
  },
  async source() {
    const { input, megabytes } = writeBundleLog(folder, 10_000);
    const contenders = { '--no-source': [CLI, '--no-source'], 'with the map': [CLI] };
    const title = `10,000 bugs in a bundle with a ${megabytes.toFixed(1)} MB map`;
    show(title, await medians(contenders, ROUNDS, { input, cwd: folder }));
  },
  async summary() {
    console.log('\nPeak memory of --summary');
    for (const count of [1_000_000, 10_000_000]) {
      const input = inputOf(count, 100);
      execFileSync('gzip', ['--keep', '--force', '--fast', input]);
      const args = ['--import', './report-memory.js', CLI, '--summary'];
      const [plain, packed] = [await measure(args, { input }), await measure(args, { input: `${input}.gz` })];
      const memory = `${plain.megabytes.toFixed(0)} MB, or ${packed.megabytes.toFixed(0)} MB from gzip`;
      console.log(`  ${count.toLocaleString('en').padEnd(28)}${memory}`);
    }
  },
  async errors() {
    await compare('100,000 error records', formatters(), 100_000, 1);
  },
  async mixed() {
    await compare('200,000 records, 5% errors', formatters(), 200_000, 20);
  },
  async worker() {
    const targets = Object.fromEntries(
      ['@cant/pino-transport', 'pino-pretty'].map((name) => [name, ['through-worker.js', name]]),
    );
    show('The same mix through a worker', await medians(targets, ROUNDS, { input: inputOf(200_000, 20) }));
  },
  async scale() {
    console.log('\nTen times the mix');
    for (const count of [200_000, 2_000_000]) {
      const input = inputOf(count, 20);
      const args = ['--import', './report-memory.js', CLI];
      const { time } = await medians({ time: [CLI] }, 3, { input });
      const [fast, slow] = [await measure(args, { input }), await measure(args, { input, slowReader: true })];
      const memory = `peak ${fast.megabytes.toFixed(0)} MB, or ${slow.megabytes.toFixed(0)} MB with a slow reader`;
      console.log(`  ${count.toLocaleString('en').padEnd(28)}${time.toFixed(0).padStart(6)} ms  ${memory}`);
    }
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
