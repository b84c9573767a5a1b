import { safeGet } from '../property.js';

const TAIL_BYTES = 4096;

/**
 * Returns a child process's stdout or stderr as text. A string is returned whole. A Buffer, or its JSON form
 * `{ data: [...] }`, is cut to its last 4 KB. Returns undefined for any other value.
 */
export function childOutputText(output: unknown): string | undefined {
  if (typeof output === 'string') return output;
  const buffer = ArrayBuffer.isView(output) ? output : safeGet(output, 'data');
  if (!ArrayBuffer.isView(buffer) && !Array.isArray(buffer)) return undefined;
  return new TextDecoder().decode(new Uint8Array((buffer as Uint8Array).slice(-TAIL_BYTES)));
}
