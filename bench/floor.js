// The least that any formatter must do: read, parse each line, and write its message.
import { writeSync } from 'node:fs';

let rest = '';
for await (const chunk of process.stdin.setEncoding('utf8')) {
  const lines = (rest + chunk).split('\n');
  rest = lines.pop();
  writeSync(1, lines.map((line) => `${JSON.parse(line).msg}\n`).join(''));
}
