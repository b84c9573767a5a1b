import { execFileSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const MODULES = 250;
const FUNCTIONS = 46;

/** Builds a minified bundle in `folder`, and runs it to log `count` bugs from all over it. */
export function writeBundleLog(folder, count) {
  const names = Array.from({ length: MODULES }, (_, index) => `part${index}`);
  for (const name of names) writeFileSync(join(folder, `${name}.ts`), moduleText(name));
  const contents = `${names.map((name) => `import * as ${name} from './${name}';`).join('\n')}
    const jobs = [${names}].flatMap(Object.values);
    for (let index = 0; index < ${count}; index++) {
      try {
        jobs[(index * 7919) % jobs.length]({ lines: [{ price: 1 }] });
      } catch ({ name: type, message, stack }) {
        console.log(JSON.stringify({ level: 50, time: Date.now(), msg: 'Failed to price the order', err: { type, message, stack } }));
      }
    }`;
  const stdin = { contents, resolveDir: folder, sourcefile: 'main.ts' };
  buildSync({
    absWorkingDir: folder,
    stdin,
    bundle: true,
    minify: true,
    sourcemap: true,
    outfile: 'app.cjs',
  });
  const input = join(folder, 'bundle.log');
  writeFileSync(input, execFileSync(process.execPath, ['app.cjs'], { cwd: folder, maxBuffer: 1e8 }));
  return { input, megabytes: statSync(join(folder, 'app.cjs.map')).size / 1e6 };
}

function moduleText(name) {
  const functionText = (_, index) => `
/** Prices an order by rule ${index} of ${name}, and rounds the total to whole cents. */
export function price${index}(order: { lines: { price: number; tax?: { rate: number } }[] }): number {
  let total = 0;
  for (const line of order.lines) {
    total += line.price * (1 + line.tax!.rate);
  }
  return Math.round(total * 100) / 100;
}
`;
  return Array.from({ length: FUNCTIONS }, functionText).join('');
}
