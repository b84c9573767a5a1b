// The phases of a graceful ending. docs/endings.md describes the same list for users.
import { exitCodeOf } from '@cant/core/internal';
import { nextTurn, sleep } from '../process/clock.js';
import { GRACE_MS, TimeBudget, withDeadline } from '../process/deadline.js';
import { logEndingRecord } from '../report/ending-record.js';
import { drainStdio } from '../report/stderr.js';
import { stopWorkers } from './cluster.js';
import type { EndingContext } from './context.js';

// The longest that an ending can go on after its timeout, since several steps each get GRACE_MS more.
const LONGEST_OVERRUN_MS = 3000;

type Phase = (context: EndingContext, budget: TimeBudget) => Promise<void>;

const PHASES: readonly Phase[] = [
  keepServing,
  stopServing,
  cleanUp,
  waitForOtherListeners,
  report,
  drainOutput,
];

/** Runs the phases in order, unless a second signal cuts them short. Returns what remains of the timeout. */
export async function runPhases(context: EndingContext): Promise<TimeBudget> {
  // The time that reporting a crash has already taken counts towards the timeout.
  const budget = new TimeBudget(context.timeout, context.state.duration);
  for (const phase of PHASES) if (!context.state.isTooLateToWait) await phase(context, budget);
  return budget;
}

/**
 * Reports the hooks and requests that are unfinished, turns a success into a failure if a hook failed, and logs the
 * ending's record. `interruption` names what stopped the wait for the hooks, such as `process.exit`.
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

/** Waits for the `delay` after SIGTERM, while a load balancer stops sending requests. The timeout starts afterwards. */
async function keepServing({ options: { delay }, state }: EndingContext, budget: TimeBudget): Promise<void> {
  if (!delay || state.ending.signal !== 'SIGTERM') return;
  await sleep(delay);
  budget.restart();
}

/** Waits for the requests in flight, the stop hooks and a cluster's workers, all at the same time. */
async function stopServing(context: EndingContext, budget: TimeBudget): Promise<void> {
  const { servers, stopHooks, state, failures, options, otherListeners } = context;
  if (otherListeners.wereCalled) await otherListeners.checkForClosedServers();
  // The longest that a worker with the same options as this primary can take.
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
  // While such connections are open, the hooks get extra time: a hook that awaits `server.close` can finish only after
  // the connections have been cut at the timeout.
  const timeForHooks = servers.hasLongLivedConnections
    ? budget.remaining + GRACE_MS
    : budget.remainingOrGrace;
  await Promise.all([
    withDeadline(budget.remaining, (deadline) => servers.finishConnections(deadline)),
    withDeadline(timeForHooks, (deadline) => cleanupHooks.runInOrder(state.ending, deadline)),
  ]);
}

async function waitForOtherListeners({ otherListeners }: EndingContext, budget: TimeBudget): Promise<void> {
  if (otherListeners.wereCalled) await otherListeners.waitUntilFinished(budget.remaining);
}

async function report(context: EndingContext): Promise<void> {
  // Promise callbacks and ticks that are already queued may still log, and the ending's record must come last.
  await nextTurn();
  reportEnding(context, 'the timeout');
}

/** Waits until the loggers, and then stdout and stderr, have written what they hold. */
async function drainOutput({ loggers, state, reporter }: EndingContext, budget: TimeBudget): Promise<void> {
  // No warning is needed when the program ends by itself, since Node then waits for pending writes, or when stdout has
  // closed, which must end the process quietly.
  if (loggers.hasUndrainable && state.trigger !== 'natural' && state.trigger !== 'brokenPipe')
    reporter.printOwnError(
      'it is not pino and has no flush method, so records may be lost',
      'drain the logger',
    );
  const hasDrained = await withDeadline(Math.max(budget.remaining, GRACE_MS), (deadline) =>
    deadline.race(loggers.drain(state, deadline).then(() => drainStdio().catch(() => {}))),
  );
  if (hasDrained || state.isTooLateToWait) return;
  budget.expire();
  reporter.printOutputError('the timeout came first');
}
