import { readFileSync } from 'node:fs';
import pino from 'pino';

const logger = pino({ name: 'api', transport: { target: '@cant/pino-transport' } });
logger.info('starting');
try {
  readFileSync('/etc/api.json');
} catch (err) {
  logger.error({ err, attempt: 1 }, 'Failed to load the config');
}
