/** A program whose line 1 installs the handler, so that `body` starts at line 2. */
export function program(body, options = '{}') {
  const imports = [
    "import * as fs from 'node:fs';",
    "import { execSync } from 'node:child_process';",
    "import { installCantExitHandler } from '@cant/exit-handler';",
    ...(/\bpino\b/.test(options + body) ? ["import pino from 'pino';"] : []),
  ];
  const setup = [
    `const options = ${options}, { logger } = options, handler = installCantExitHandler(options);`,
    'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));',
    "const stayAlive = () => { setInterval(() => {}, 1000); console.log('ready'); };",
  ];
  return `${[...imports, ...setup].join(' ')}\n${body.replace(/^\n/, '')}`;
}

/** A hook that prints what it was told, before and after an await. */
export const HOOK = `handler.onCleanup(async ({ error, signal, code }) => {
  console.log('hook', error?.code ?? error?.message ?? error, signal, code); await sleep(20); console.log('done');
});`;
