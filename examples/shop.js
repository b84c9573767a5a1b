// A short life of a service, in which most things go wrong. The README's picture shows its log.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import pino from 'pino';

const logger = pino({
  name: 'shop',
  transport: { target: '@cant/pino-transport', options: { ignore: 'pid,hostname' } },
});

function total(order) {
  return order.items.length;
}

function logFailure(fields, message, work) {
  try {
    work();
  } catch (err) {
    logger.error({ ...fields, err }, message);
  }
}

logger.info('starting');
logFailure({}, 'Failed to load prices', () => readFileSync('prices.json'));
logger.warn('using built-in prices');
logFailure({ job: 12 }, 'Error making the backup', () => execSync('exit 3'));
logFailure({ order: 7 }, 'checkout failed', () => total({}));
