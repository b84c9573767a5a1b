// The phases of a graceful ending. docs/endings.md tells the same story for users.

import { nextTurn, sleep } from '../process/clock.js';
import { GRACE_MS, TimeLimit, within } from '../process/deadline.js';
import { WRITING } from '../report/reporter.js';
import { drainStdio } from '../report/stderr.js';
import { stopWorkers } from './cluster.js';
import { conclude } from './conclude.js';
import type { Parts } from './context.js';

// How long the phases can go on after the timeout, each with its grace
const LONGEST_OVERRUN_MS = 3000;

type Phase = (parts: Parts, limit: TimeLimit) => Promise<void>;

const PHASES: readonly Phase[] = [
  goOnServing,
  stopServing,
  cleanUp,
  waitForOtherListeners,
  report,
  drainOutput,
];

/** Runs each phase in turn, until a second signal ends it all. Gives what is left of the timeout. */
export async function shutDown(parts: Parts): Promise<TimeLimit> {
  const limit = new TimeLimit(parts.timeout);
  for (const phase of PHASES) if (!parts.outcome.isFinal) await phase(parts, limit);
  return limit;
}

/** A load balancer takes a while to stop sending requests. The timeout starts after that. */
async function goOnServing({ options: { delay }, outcome }: Parts, limit: TimeLimit): Promise<void> {
  if (!delay || outcome.ending.signal !== 'SIGTERM') return;
  await sleep(delay);
  limit.restart();
}

async function stopServing(parts: Parts, limit: TimeLimit): Promise<void> {
  const { servers, stopHooks, outcome, troubles, options } = parts;
  await parts.otherListeners?.noticeClosedServers();
  // All that a worker with the same options can take.
  const workersTime = (options.delay ?? 0) + limit.left + LONGEST_OVERRUN_MS;
  const [workersLeft] = await within(limit.left, (deadline) =>
    Promise.all([
      stopWorkers(outcome.ending.signal, workersTime),
      servers.finishRequests(deadline),
      stopHooks.runTogether(outcome.ending, deadline),
    ]),
  );
  if (workersLeft > 0) troubles.workersTimedOut(workersLeft);
}

/** WebSockets and event streams stay open meanwhile, until the timeout. */
async function cleanUp({ servers, cleanupHooks, outcome }: Parts, limit: TimeLimit): Promise<void> {
  // A hook may be waiting for its server to close, and can go on only after they have been cut.
  const hooksTime = servers.hasLastingConnections ? limit.left + GRACE_MS : limit.leftOrGrace;
  await Promise.all([
    within(limit.left, (deadline) => servers.finishConnections(deadline)),
    within(hooksTime, (deadline) => cleanupHooks.runInTurn(outcome.ending, deadline)),
  ]);
}

async function waitForOtherListeners({ otherListeners }: Parts, limit: TimeLimit): Promise<void> {
  await otherListeners?.finished(limit.left);
}

async function report(parts: Parts): Promise<void> {
  // What is logged from promises and ticks that are already due comes first.
  await nextTurn();
  conclude(parts, 'the timeout');
}

async function drainOutput({ loggers, outcome, reporter }: Parts, limit: TimeLimit): Promise<void> {
  const hasDrained = await within(Math.max(limit.left, GRACE_MS), (deadline) =>
    deadline.race(loggers.drain(outcome, deadline).then(() => drainStdio().catch(() => {}))),
  );
  if (hasDrained || outcome.isFinal) return;
  limit.expire();
  reporter.ownTrouble('the timeout came first', WRITING);
}
