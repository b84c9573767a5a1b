// Programs that must fare no worse with the handler. `differs` names a deliberate difference, which
// docs/endings.md lists, and gives the exit code that it leads to.

const ALIVE = 'const alive = setInterval(() => {}, 1000);';
const MISSING = "fs.readFileSync('foo');";
const SIGNAL_IN_WORK = "execSync('kill -TERM ' + process.pid);";
const PINO = "const { default: pino } = await import('pino');";
const say = (event) =>
  `process.on('${event}', (error, origin) => console.log('${event}', error?.code, typeof origin));`;

export const CRASHES = {
  'a monitor and a throw': `${say('uncaughtExceptionMonitor')} ${MISSING}`,
  'a monitor and a rejection': `${say('uncaughtExceptionMonitor')} fs.promises.readFile('foo');`,
  'a monitor and a rejection with text': `${say('uncaughtExceptionMonitor')} Promise.reject('text');`,
  'a listener that exits with its own code': `process.on('uncaughtException', () => process.exit(70)); ${MISSING}`,
  'a listener that sets its own code': `process.on('uncaughtException', () => { process.exitCode = 2; }); throw new Error('x');`,
  'a listener that sets its own code later': `process.on('unhandledRejection', async () => { await sleep(50); process.exitCode = 3; });
    Promise.reject(new Error('x'));`,
  'a listener that takes its time': `${ALIVE}
    process.on('uncaughtException', async () => { await sleep(2500); console.log('sent'); process.exit(1); });
    setTimeout(() => { ${MISSING} });`,
  'a listener that drains a server': `
    const server = http.createServer((_request, response) => {
      setTimeout(() => response.end('ok'), 2500);
      setImmediate(() => { ${MISSING} });
    }).listen(0, '127.0.0.1', async () => {
      const response = await fetch('http://127.0.0.1:' + server.address().port, { headers: { connection: 'close' } });
      console.log(await response.text());
      process.exit(1);
    });
    process.on('uncaughtException', () => server.close());`,
  'a listener that throws': `process.on('uncaughtException', () => { throw new Error('again'); }); ${MISSING}`,
  'a listener, and a rejection': {
    source: `${say('uncaughtException')} fs.promises.readFile('foo');`,
    differs: { why: 'A crash ends the process', code: 2 },
  },
  'a listener for rejections, which has it alone': {
    source: `${say('uncaughtException')} ${say('unhandledRejection')} fs.promises.readFile('foo');`,
    differs: { why: 'A crash ends the process', code: 2 },
  },
  'an exit listener that sets 0 after a crash': {
    source: `process.on('exit', () => { process.exitCode = 0; }); ${MISSING}`,
    differs: { why: 'A crash never exits 0', code: 2 },
  },
  'a domain': `const domain = (await import('node:domain')).create();
    domain.on('error', (error) => console.log(error.code)).run(() => setTimeout(() => { ${MISSING} }));`,
  'a capture callback and a rejection': `process.setUncaughtExceptionCaptureCallback((error) => console.log(error.code));
    fs.promises.readFile('foo');`,
  'a rejection that is handled in time':
    "const work = Promise.reject(new Error('x')); await 0; work.catch(() => console.log('caught'));",
  ...Object.fromEntries(
    ['--unhandled_rejections=none', '--unhandled-rejections="none"', '"--unhandled-rejections=warn"'].map(
      (flag) => [
        flag,
        {
          source: "Promise.reject(new Error('x')); await sleep(20); console.log('on');",
          env: { NODE_OPTIONS: flag },
        },
      ],
    ),
  ),
  'strict rejections and a monitor': {
    source: `${say('uncaughtExceptionMonitor')} Promise.reject('text');`,
    env: { NODE_OPTIONS: '--unhandled-rejections=strict' },
  },
  'fake timers and a server': `const { mock } = await import('node:test');
    await once(http.createServer().listen(0, '127.0.0.1'), 'listening'); mock.timers.enable(); ${MISSING}`,
  "a worker's error that nobody takes": `new Worker("throw new Error('x')", { eval: true });`,
  "a worker's error that the parent takes": `new Worker("throw new Error('x')", { eval: true }).on('error', (error) => console.log(error.message));`,
  'a worker that never stops': `new Worker('for (;;);', { eval: true }); await sleep(100); ${MISSING}`,
  'a child that is still running': `spawn('sleep', ['2'], { stdio: 'ignore' }); ${MISSING}`,
  'a stack overflow': 'const deeper = () => deeper(); deeper();',
};

export const SIGNALS = {
  'SIGTERM during the last synchronous work': SIGNAL_IN_WORK,
  'SIGALRM during the last synchronous work': "execSync('kill -ALRM ' + process.pid);",
  'a listener that raises it again': `${ALIVE}
    process.on('SIGTERM', function stop() { console.log('mine'); clearInterval(alive); process.off('SIGTERM', stop); process.kill(process.pid, 'SIGTERM'); });
    ${SIGNAL_IN_WORK}`,
  'a listener that raises it again later': `${ALIVE}
    process.once('SIGTERM', async () => { await sleep(50); console.log('mine'); clearInterval(alive); process.kill(process.pid, 'SIGTERM'); });
    ${SIGNAL_IN_WORK}`,
  'a listener that exits only if it is alone': `${ALIVE}
    process.on('SIGTERM', () => process.listenerCount('SIGTERM') === 1 && process.exit(3)); ${SIGNAL_IN_WORK}`,
  'a listener that reloads, and then a signal that kills': `${ALIVE}
    process.on('SIGHUP', () => { console.log('reload'); setTimeout(() => process.kill(process.pid), 20); });
    process.kill(process.pid, 'SIGHUP');`,
  'a listener from before the handler': {
    before: "process.once('SIGQUIT', () => setTimeout(() => { console.log('mine'); process.exit(); }, 50));",
    source: `${ALIVE} process.kill(process.pid, 'SIGQUIT');`,
  },
  '--report-on-signal': {
    source: "process.kill(process.pid, 'SIGUSR2'); await sleep(300); console.log('on');",
    flags: ['--report-on-signal'],
  },
  'a second SIGTERM after a first that was ignored': `${ALIVE}
    process.once('SIGTERM', () => setTimeout(() => process.kill(process.pid), 20)); ${SIGNAL_IN_WORK}`,
  'the OpenTelemetry SDK': {
    source: `const { NodeSDK } = await import('@opentelemetry/sdk-node');
      const exporter = { export: (spans, done) => setTimeout(() => { console.log(spans[0].name); done({ code: 0 }); }, 50), shutdown: async () => {} };
      const sdk = new NodeSDK({ traceExporter: exporter, autoDetectResources: false });
      sdk.start();
      (await import('@opentelemetry/sdk-node')).api.trace.getTracer('app').startSpan('order').end();
      ${ALIVE} process.on('SIGTERM', () => sdk.shutdown().finally(() => process.exit(0))); ${SIGNAL_IN_WORK}`,
    env: { OTEL_METRICS_EXPORTER: 'none', OTEL_LOGS_EXPORTER: 'none' },
  },
};

export const NATURAL_ENDS = {
  'an exit listener named handleProcessExit':
    "process.on('exit', function handleProcessExit() { console.log('bye'); });",
  'a plain beforeExit listener': "process.on('beforeExit', () => console.log('dry'));",
  'a beforeExit listener that leaves an idle timer':
    "process.on('beforeExit', () => { console.log('dry'); setTimeout(() => {}, 9).unref(); });",
  ...Object.fromEntries(
    Object.entries({
      zlib: "promisify((await import('node:zlib')).gzip)(Buffer.alloc(3e7))",
      crypto: "promisify((await import('node:crypto')).pbkdf2)('a', 'b', 1e5, 8, 'sha1')",
      'quick crypto': "promisify((await import('node:crypto')).randomBytes)(8)",
    }).map(([name, work]) => [
      `${name} and then a timer from beforeExit`,
      `process.once('beforeExit', async () => { await ${work}; await sleep(600); console.log('done'); });`,
    ]),
  ),
  ...Object.fromEntries(
    ['setImmediate(() => {})', 'randomBytes(8, () => {})'].map((work) => [
      `beforeExit three times, by ${work}`,
      `const { randomBytes } = await import('node:crypto'); let count = 0;
      process.on('beforeExit', () => { console.log(count); if (count++ < 3) { ${work}; } });`,
    ]),
  ),
  'beforeExit settles a top-level await': "await once(process, 'beforeExit'); console.log('on');",
  'an unsettled top-level await': 'await new Promise(() => {});',
  'an exit listener that sets the code': "process.on('exit', () => { process.exitCode = 4; });",
  'an exit listener that throws': "process.on('exit', () => { throw new Error('x'); });",
  'signal-exit 3, loaded after us': "(await import('signal-exit3')).default(() => console.log('bye'));",
  'readline to the end of its input': {
    source:
      "for await (const line of (await import('node:readline')).createInterface({ input: process.stdin })) console.log(line);",
    input: 'one\ntwo\n',
  },
  'a forked child': `if (process.send) process.send('hello', () => process.disconnect());
    else fork(process.argv[1]).on('message', console.log).on('exit', (code) => console.log(code));`,
  'an idle worker': "new Worker('setInterval(() => {}, 1000)', { eval: true }).unref();",
};

const LOGGERS = {
  'a synchronous destination': 'pino(options, pino.destination({ sync: true }))',
  'a worker transport': "pino({ ...options, transport: { target: 'pino/file' } })",
  'our transport in-process': "pino(options, (await import('@cant/pino-transport')).default())",
  'synchronous pino-pretty': "pino(options, (await import('pino-pretty')).default({ sync: true }))",
  'pino-pretty on process.stdout':
    "pino(options, (await import('pino-pretty')).default({ destination: process.stdout }))",
};
const withLogger = (logger) =>
  `${PINO} const options = { base: null, timestamp: false, level: 'info' }, logger = ${logger};
  // The fatal record and the ending's are the handler's own additions.
  logger.fatal = () => {}; globalThis.install?.({ logger, logEnding: false });`;

export const DRAINS = Object.fromEntries(
  Object.entries(LOGGERS).map(([name, logger]) => [
    `an exit listener logs after a crash, to ${name}`,
    `${withLogger(logger)} process.on('exit', () => logger.info('bye')); logger.info('hello');
    // Plain Node loses the records of a worker that has not started.
    while (logger[pino.symbols.streamSym].ready === false) await sleep(50);
    await sleep(500); ${MISSING}`,
  ]),
);
