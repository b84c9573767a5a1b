// A Verdaccio on loopback that holds only the @cant scope. It has no uplink, so it forwards nothing.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { writeFiles } from '../support/scratch.js';
import { ENV, succeed } from './commands.js';

const LOOPBACK_URL = /^http:\/\/127\.0\.0\.1:\d+\/$/;

// Verdaccio's own command cannot report a port that the system chose.
const SERVER = `const { runServer } = require('verdaccio');
  runServer(require('node:path').resolve('verdaccio.yaml')).then((server) =>
    server.listen(0, '127.0.0.1', () => process.send(server.address().port)));
  process.on('disconnect', () => process.exit());`;

const CONFIG = `
storage: ./storage
uplinks: {}
packages:
  '@cant/*': { access: $all, publish: $all }
auth: { htpasswd: { file: ./htpasswd } }
web: { enable: false }
log: { type: stderr, level: error }
`;

/** Starts the registry in a folder where `verdaccio` is installed. It also ends if this process does. */
export async function startRegistry(folder) {
  writeFiles(folder, { 'server.cjs': SERVER, 'verdaccio.yaml': CONFIG });
  const child = spawn(process.execPath, ['server.cjs'], {
    cwd: folder,
    env: ENV,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
  if (!port) throw new Error('Verdaccio exited before it listened');
  return {
    url: `http://127.0.0.1:${port}/`,
    stop() {
      child.kill();
      return exited;
    },
  };
}

/** Throws unless publishing this manifest to this URL is sure to stay on this machine. */
export function checkPublishTarget(url, { name, publishConfig = {} }) {
  if (!LOOPBACK_URL.test(url)) throw new Error(`Refusing to publish to ${url}, which is not on loopback`);
  if (Object.keys(publishConfig).some((key) => key.includes('registry')))
    throw new Error(`Refusing to publish ${name}, whose publishConfig names a registry`);
}

/** Publishes a tarball with none of the user's npm settings, and so with none of the user's credentials. */
export async function publish(tarball, url, folder) {
  const manifest = JSON.parse(await succeed(folder, ['tar', '-xzOf', tarball, 'package/package.json']));
  checkPublishTarget(url, manifest);
  // npm wants a token even for a registry that asks for none.
  writeFiles(folder, { 'user.npmrc': `${url.replace('http:', '')}:_authToken=none\n`, 'global.npmrc': '' });
  await succeed(folder, [
    'npm',
    'publish',
    tarball,
    `--registry=${url}`,
    `--@cant:registry=${url}`,
    `--userconfig=${join(folder, 'user.npmrc')}`,
    `--globalconfig=${join(folder, 'global.npmrc')}`,
  ]);
}
