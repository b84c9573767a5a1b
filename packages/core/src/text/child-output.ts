import { get } from '../property.js';

const TAIL_BYTES = 4096;

/** The end of a child's output: a string, a Buffer, or a Buffer as JSON has it. */
export function outputText(output: unknown): string | undefined {
  if (typeof output === 'string') return output;
  const bytes = ArrayBuffer.isView(output) ? output : get(output, 'data');
  if (!ArrayBuffer.isView(bytes) && !Array.isArray(bytes)) return undefined;
  return new TextDecoder().decode(new Uint8Array((bytes as Uint8Array).slice(-TAIL_BYTES)));
}
