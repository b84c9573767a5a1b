// Logs each record on stdin through a real pino worker transport.
import pino from 'pino';

const logger = pino({ base: null, timestamp: false, transport: { target: process.argv[2] } });
let rest = '';
for await (const chunk of process.stdin.setEncoding('utf8')) {
  const lines = (rest + chunk).split('\n');
  rest = lines.pop();
  for (const line of lines) {
    const { level, msg, ...fields } = JSON.parse(line);
    logger[logger.levels.labels[level] ?? 'error'](fields, msg);
  }
}
