// What it costs a bare HTTP server to follow each request across its awaits, as the exit handler does from Node 24 on.
import { AsyncLocalStorage } from 'node:async_hooks';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

const CONNECTIONS = 32;
const TURNS = 40;

if (process.send) ask(Number(process.argv[2]));
else await serve();

function ask(port) {
  for (let count = 0; count < CONNECTIONS; count++) {
    const socket = connect(port, '127.0.0.1');
    const send = () => socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    socket.on('connect', send).on('data', send);
  }
}

async function serve() {
  const contexts = new AsyncLocalStorage();
  let follows = false;
  let requests = 0;
  const server = createServer(async (_request, response) => {
    if (follows) contexts.enterWith(new WeakRef(response));
    requests++;
    await nextTurn();
    response.end('ok');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = fork(import.meta.filename, [server.address().port]);
  await sleep(1500);

  const costs = { plain: [], following: [] };
  for (let turn = 0; turn < 2 * TURNS; turn++) {
    follows = turn % 2 === 1;
    contexts.disable();
    requests = 0;
    const before = process.cpuUsage();
    await sleep(150);
    const { user, system } = process.cpuUsage(before);
    costs[follows ? 'following' : 'plain'].push((user + system) / requests);
  }
  client.kill();
  server.close();
  const [plain, following] = Object.values(costs).map(
    (list) => list.sort((one, other) => one - other)[TURNS / 2],
  );
  console.log(
    `Node ${process.versions.node}: ${plain.toFixed(1)} µs a request, and ${following.toFixed(1)} µs when following`,
  );
}
