// A seeded simulation of --gate: how often it raises a false alarm, and how often it catches a real rise.
import { tsImport } from 'tsx/esm/api';

const { runGate } = await tsImport('../packages/pino-transport/test/summary/in-process.js', import.meta.url);

const RUNS = Number(process.env.RUNS ?? 1000);
const MINUTE = 60_000;
const DEPLOY = Date.parse('2026-12-21T12:00:00Z');
const BASELINE_MINUTES = 60;
const REQUESTS_PER_HOUR = 1200;
// The eight steady problems. One that is much rarer is often missing from an hour, and is then rightly called new.
const ERRORS_PER_HOUR = [8, 12, 16, 24, 40, 60, 120, 240];
const ROUTES = ['/orders', '/cart', '/search'];
const LEAST_ERRORS_OF_A_RISE = 20;

/** mulberry32, so that every run of the benchmark sees the same logs. */
function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Returns the times of a Poisson process. */
function arrivals(random, perHour, start, minutes) {
  const times = [];
  const nextGap = () => (-Math.log(1 - random()) * 60 * MINUTE) / perHour;
  for (let time = start + nextGap(); time < start + minutes * MINUTE; time += nextGap())
    times.push(Math.floor(time));
  return times;
}

function errorRecord(random, problem, time) {
  const message = `Item ${Math.floor(random() * 1e4)} failed`;
  const req = { method: 'GET', url: ROUTES[Math.floor(random() * ROUTES.length)] };
  return {
    level: 50,
    time,
    req,
    err: { message, stack: `Error: ${message}\n    at step${problem} (/app/a.js:1:1)` },
  };
}

/** After the deploy the traffic and every error rate are multiplied by `traffic`, and `risen`'s rate by ten more. */
function simulateLog(random, { minutes, traffic }, risen) {
  const bothPeriods = (perHour, rise) => [
    arrivals(random, perHour, DEPLOY - BASELINE_MINUTES * MINUTE, BASELINE_MINUTES),
    arrivals(random, perHour * traffic * rise, DEPLOY, minutes),
  ];
  const requests = bothPeriods(REQUESTS_PER_HOUR, 1).flat();
  const errors = ERRORS_PER_HOUR.map((perHour, problem) => bothPeriods(perHour, problem === risen ? 10 : 1));
  const records = [
    ...requests.map((time) => ({ level: 30, time })),
    ...errors.flatMap((periods, problem) => periods.flat().map((time) => errorRecord(random, problem, time))),
  ];
  return { records, risenErrors: errors[risen]?.[1].length };
}

function falseAlarms(random, scenario) {
  let alarms = 0;
  for (let run = 0; run < RUNS; run++)
    if (runGate(simulateLog(random, scenario).records, DEPLOY).exitCode) alarms++;
  return alarms;
}

/** Only the three rarest problems rise, because theirs are the hardest rises to catch. */
function caughtRises(random, scenario) {
  let caught = 0;
  for (let run = 0; run < RUNS; ) {
    const risen = Math.floor(random() * 3);
    const { records, risenErrors } = simulateLog(random, scenario, risen);
    if (risenErrors < LEAST_ERRORS_OF_A_RISE) continue;
    run++;
    const { regressions } = runGate(records, DEPLOY);
    if (regressions.some(({ problem }) => problem.scope.endsWith(`step${risen}`))) caught++;
  }
  return caught;
}

console.log(`\n--gate, in ${RUNS} simulated logs for each figure`);
const random = seededRandom(1);
for (const scenario of [
  { minutes: 10, traffic: 1 },
  { minutes: 10, traffic: 2 },
  { minutes: 30, traffic: 1 },
]) {
  const title = `${scenario.minutes} minutes after the deploy, traffic × ${scenario.traffic}`;
  console.log(
    `  ${title}: ${falseAlarms(random, scenario)} false alarms, ${caughtRises(random, scenario)} tenfold rises caught`,
  );
}
