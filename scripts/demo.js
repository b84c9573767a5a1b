import { runFailures } from './failures.js';

const colors = process.stdout.isTTY && !process.env.NO_COLOR ? { FORCE_COLOR: '1' } : {};
for (const { command, output, code } of runFailures({ ...process.env, ...colors })) {
  console.log(`\n$ ${command}\n${output}(exit ${code})`);
}
