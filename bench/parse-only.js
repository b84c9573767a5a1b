// The plain way to sift a log: parse each line, and write the message of each error.
import { createReadStream, writeSync } from 'node:fs';

let rest = '';
for await (const chunk of createReadStream('', { fd: 0, encoding: 'utf8', highWaterMark: 120 * 1024 })) {
  const lines = (rest + chunk).split('\n');
  rest = lines.pop();
  const errors = lines.map((line) => JSON.parse(line)).filter(({ level }) => level >= 50);
  writeSync(1, errors.map(({ msg }) => `${msg}\n`).join(''));
}
