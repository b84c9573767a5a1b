import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** Runs Node with `args`, or else jq, as a whole process. Its output is thrown away, or read slowly. */
export async function measure(args, { input, slowReader = false, cwd = import.meta.dirname } = {}) {
  const stdin = input ? openSync(input) : 'ignore';
  const started = performance.now();
  const [command, ...rest] = args[0] === 'jq' ? args : [process.execPath, ...args];
  const child = spawn(command, rest, {
    cwd,
    env: { PATH: process.env.PATH },
    stdio: [stdin, slowReader ? 'pipe' : 'ignore', 'inherit', 'pipe'],
  });
  const [[code], kilobytes] = await Promise.all([
    once(child, 'exit'),
    text(child.stdio[3]),
    slowReader && readSlowly(child.stdout),
  ]);
  const milliseconds = performance.now() - started;
  if (input) closeSync(stdin);
  if (code !== 0) throw new Error(`${args.join(' ')} exited ${code}`);
  return { milliseconds, megabytes: Number(kilobytes) / 1000 };
}

/** Each contender's median time. They run in turn, so that a busy spell on the machine hits them all. */
export async function medians(contenders, rounds, options) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, args] of Object.entries(contenders))
      times[name].push((await measure(args, options)).milliseconds);
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, all]) => [name, all.sort((a, b) => a - b)[all.length >> 1]]),
  );
}

async function readSlowly(stream) {
  await sleep(2000);
  for await (const _chunk of stream) await sleep(4);
}
