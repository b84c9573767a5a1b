import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './scratch.js';

/** The tests load the built packages, so in watch mode each run starts with a build. */
export default function setup(project) {
  project.onTestsRerun(() => {
    spawnSync(process.execPath, [join(ROOT, 'scripts/build.js')], { stdio: 'inherit' });
  });
}
