import { get } from '../property.js';

const TAIL_BYTES = 4096;

/** The end of a child's output: a string, a Buffer, or a Buffer as JSON has it. */
export function outputText(output: unknown): string | undefined {
  if (typeof output === 'string') return output;
  const bytes = ArrayBuffer.isView(output) ? output : get(output, 'data');
  if (!ArrayBuffer.isView(bytes) && !Array.isArray(bytes)) return undefined;
  return new TextDecoder().decode(new Uint8Array((bytes as Uint8Array).slice(-TAIL_BYTES)));
}

export function lastLine(output: string): string | undefined {
  const text = output.trimEnd();
  const line = text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a child's colours would be shown as escapes
  return line.replace(/\x1b\[[\d;]*m/g, '').trim() || undefined;
}
