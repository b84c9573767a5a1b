// Crashes on one case, given as JSON. A cleanup hook prints what the application would see then, and what plain
// pino stores for the same error.
import { installCantExitHandler } from '@cant/exit-handler';
import { buildError, startUpstream, watchForChanges } from './errors.js';
import { createLogger, PINOS } from './loggers.js';

const { pinoName, wrapper, shape, given } = JSON.parse(process.argv[2]);
const upstream = await startUpstream();
const [error, twin] = [await buildError(shape, upstream.url), await buildError(shape, upstream.url)];
upstream.close();

function logPlainly(target) {
  const lines = [];
  const changes = watchForChanges(target);
  try {
    createLogger(PINOS[pinoName], 'plain', given, lines).fatal({ [given.errorKey]: target }, 'crash');
  } catch {
    // No line is stored.
  }
  return { line: lines[0], changes: changes() };
}

const lines = [];
const changes = watchForChanges(error);
const logger = createLogger(PINOS[pinoName], wrapper, given, lines);
const handler = installCantExitHandler({ logger, logEnding: false });
handler.onCleanup(() => {
  const ours = { line: lines[0], changes: changes() };
  const plain = { changes: logPlainly(twin).changes, line: logPlainly(error).line };
  console.log(JSON.stringify({ ours, plain }));
});
handler.fail(error);
