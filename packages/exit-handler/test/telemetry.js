import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const OPENTELEMETRY = ['--require', '@opentelemetry/auto-instrumentations-node/register'];

/** Sends traces to `collectorUrl`, or nowhere. The default resource detectors would contact cloud metadata addresses. */
export function tracingEnv(collectorUrl) {
  return {
    OTEL_NODE_RESOURCE_DETECTORS: 'none',
    OTEL_METRICS_EXPORTER: 'none',
    OTEL_LOGS_EXPORTER: 'none',
    OTEL_TRACES_EXPORTER: collectorUrl ? 'otlp' : 'none',
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    // Spans are then sent only when the SDK shuts down.
    OTEL_BSP_SCHEDULE_DELAY: '600000',
    ...(collectorUrl && { OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${collectorUrl}/v1/traces` }),
  };
}

/** A loopback server in place of Sentry or an OpenTelemetry collector. `close` returns the bodies that it has received. */
export async function startCollector({ answerAfterMs = 0 } = {}) {
  let received = '';
  const server = createServer(async (request, response) => {
    const body = await text(request);
    received += `${body}\n`;
    await sleep(answerAfterMs);
    response.end('{}');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const close = () => {
    server.close();
    return received;
  };
  return { url: `http://127.0.0.1:${port}`, dsn: `http://key@127.0.0.1:${port}/1`, close };
}
