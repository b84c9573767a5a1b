import { get } from '../property.js';

const TAIL_BYTES = 4096;

/** Returns a child's output as text: a whole string, or the last 4 KB of a Buffer or its JSON. Otherwise undefined. */
export function outputText(output: unknown): string | undefined {
  if (typeof output === 'string') return output;
  const bytes = ArrayBuffer.isView(output) ? output : get(output, 'data');
  if (!ArrayBuffer.isView(bytes) && !Array.isArray(bytes)) return undefined;
  return new TextDecoder().decode(new Uint8Array((bytes as Uint8Array).slice(-TAIL_BYTES)));
}
