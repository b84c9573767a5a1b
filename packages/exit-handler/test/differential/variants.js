const INSTALL = `import { installCantExitHandler } from '@cant/exit-handler';
  globalThis.install = installCantExitHandler;`;
const HOOK = `const wait = setTimeout;
  handler.onCleanup(() => new Promise((resolve) => wait(resolve, 10)));`;
// Longer than a test may take, so a program that waits for the timeout fails.
const PATIENT = 'timeout: 600_000';

/** The text of setup.js, which each program imports first. */
export const WITH_HANDLER = {
  'the handler': `${INSTALL} installCantExitHandler({ ${PATIENT} });`,
  'a hook': `${INSTALL} const handler = installCantExitHandler({ ${PATIENT} }); ${HOOK}`,
  'a hook and signals: false': `${INSTALL} const handler = installCantExitHandler({ ${PATIENT}, signals: false }); ${HOOK}`,
};

export const PRELUDE = `import './before.js'; import './setup.js';
  import * as fs from 'node:fs'; import http from 'node:http'; import { once } from 'node:events';
  import { execSync, fork, spawn } from 'node:child_process'; import { promisify } from 'node:util';
  import { Worker } from 'node:worker_threads'; import { setTimeout as sleep } from 'node:timers/promises';`;
