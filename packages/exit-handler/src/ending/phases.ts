// The phases of a graceful shutdown, which follows a crash, a signal or a normal end. They share a time limit, the
// `timeout` option. Hooks are the callbacks that the user gave to `handler.onStop` and `handler.onCleanup`.

import { exitCodeOf } from '@cant/core/internal';
import { nextTurn, sleep } from '../process/clock.js';
import { GRACE_MS, TimeBudget, withDeadline } from '../process/deadline.js';
import { logEndingRecord } from '../report/ending-record.js';
import { drainStdio } from '../report/stderr.js';
import { stopWorkers } from './cluster.js';
import type { EndingContext } from './context.js';

// The documented limit on how long a shutdown goes on after its timeout. It overruns because the cleanup hooks, the log
// flush and the `exit` listeners each get a little time even then.
const LONGEST_OVERRUN_MS = 3000;

type Phase = (context: EndingContext, budget: TimeBudget) => Promise<void>;

const PHASES: readonly Phase[] = [
  keepServing,
  stopServing,
  cleanUp,
  waitForOtherListeners,
  logLastRecord,
  drainOutput,
];

/**
 * Runs the phases in order, and returns what is left of the timeout. Skips the remaining phases if the shutdown is cut
 * short, as when a hook calls `process.exit` or the user presses Ctrl-C again.
 */
export async function runPhases(context: EndingContext): Promise<TimeBudget> {
  // The time that reporting a crash has already taken counts towards the timeout.
  const budget = new TimeBudget(context.shutdownTimeoutMs, context.state.duration);
  for (const phase of PHASES) if (!context.state.isExitingOrDying) await phase(context, budget);
  return budget;
}

/**
 * Reports unfinished hooks and requests, and logs the last record, which says how the process ended. If a hook failed
 * and the exit code would be 0, sets a failing code. `interruption` names what ended the wait for the hooks, and
 * starts a message such as "process.exit came before a hook had finished".
 */
export function reportEnding(context: EndingContext, interruption: string): void {
  const { stopHooks, cleanupHooks, failures, state, reporter, servers } = context;
  stopHooks.reportUnfinished(interruption);
  cleanupHooks.reportUnfinished(interruption);
  if (failures.firstHookFailure && state.expectedExitCode === 0) {
    const { error } = failures.firstHookFailure;
    process.exitCode = reporter.exitCodeFor(error, exitCodeOf(error));
  }
  failures.addCutRequests(servers.requests.filter((request) => !request.isAnswered));
  logEndingRecord(context);
}

/** After SIGTERM, waits for the `delay` option while a load balancer stops sending requests. Restarts the timeout. */
async function keepServing({ options: { delay }, state }: EndingContext, budget: TimeBudget): Promise<void> {
  if (!delay || state.ending.signal !== 'SIGTERM') return;
  await sleep(delay);
  budget.restart();
}

/** Waits for the requests in flight, the stop hooks and a cluster's workers, all at the same time. */
async function stopServing(context: EndingContext, budget: TimeBudget): Promise<void> {
  const { servers, stopHooks, state, failures, options, otherListeners } = context;
  if (otherListeners.wereCalled) await otherListeners.checkForClosedServers();
  // Give the workers as long as their own shutdown can take, assuming that they have the same options as this process.
  const timeForWorkers = (options.delay ?? 0) + budget.remaining + LONGEST_OVERRUN_MS;
  const [workersLeft] = await withDeadline(budget.remaining, (deadline) =>
    Promise.all([
      stopWorkers(state.ending.signal, timeForWorkers),
      servers.finishRequests(deadline),
      stopHooks.runTogether(state.ending, deadline),
    ]),
  );
  if (workersLeft > 0) failures.workersTimedOut(workersLeft);
}

/** Runs the cleanup hooks, and waits for WebSockets and event streams to close. */
async function cleanUp({ servers, cleanupHooks, state }: EndingContext, budget: TimeBudget): Promise<void> {
  // While such connections are open, the hooks get extra time. A hook that awaits `server.close` can finish only after
  // the timeout has forced the connections to close.
  const timeForHooks = servers.hasLongLivedConnections
    ? budget.remaining + GRACE_MS
    : budget.remainingOrGrace;
  await Promise.all([
    withDeadline(budget.remaining, (deadline) => servers.finishConnections(deadline)),
    withDeadline(timeForHooks, (deadline) => cleanupHooks.runInOrder(state.ending, deadline)),
  ]);
}

/** Waits for other code that listens for the same crash or signal, such as Sentry's listener, to finish its work. */
async function waitForOtherListeners({ otherListeners }: EndingContext, budget: TimeBudget): Promise<void> {
  if (otherListeners.wereCalled) await otherListeners.waitUntilFinished(budget.remaining);
}

async function logLastRecord(context: EndingContext): Promise<void> {
  // Let queued promise callbacks and ticks run first, because they may still log.
  await nextTurn();
  reportEnding(context, 'the timeout');
}

/** Waits until the loggers, and then stdout and stderr, have written what they hold. */
async function drainOutput({ loggers, state, reporter }: EndingContext, budget: TimeBudget): Promise<void> {
  // Warn about a logger that cannot be flushed. Skip the warning when the program ends by itself, since Node then waits
  // for pending writes. Skip it too when stdout has closed, as under `| head`, where a program should end quietly.
  if (loggers.hasUndrainable && state.trigger !== 'natural' && state.trigger !== 'brokenPipe')
    reporter.printUnredactedError(
      'it is not pino and has no flush method, so records may be lost',
      'drain the logger',
    );
  const hasDrained = await withDeadline(Math.max(budget.remaining, GRACE_MS), (deadline) =>
    deadline.race(loggers.drain(state, deadline).then(() => drainStdio().catch(() => {}))),
  );
  if (hasDrained || state.isExitingOrDying) return;
  budget.expire();
  reporter.printOutputError('the timeout came first');
}
