import type { Properties } from '../../property.js';
import { maskText } from '../../secrets/mask-text.js';

const MAX_TEXT_BYTES = 200;
const MAX_HEX_BYTES = 16;

/** Whether the value is a Buffer, a typed array, or the result of a Buffer's `toJSON`. */
export function isBytes(value: Properties): boolean {
  return ArrayBuffer.isView(value) || (value.type === 'Buffer' && Array.isArray(value.data));
}

/** Returns short printable bytes as masked text, and any others as `<3 bytes: 00 ff 10>`. */
export function bytesText(value: Properties): string {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value.data as number[]);
  const text = bytes.length <= MAX_TEXT_BYTES ? new TextDecoder().decode(bytes) : '';
  if (text && !/[^\P{Cc}\s]|\ufffd/u.test(text)) return maskText(text);
  const hex = [...bytes.subarray(0, MAX_HEX_BYTES)].map((byte) => ` ${byte.toString(16).padStart(2, '0')}`);
  return `<${bytes.length} bytes${hex.length > 0 ? ':' : ''}${hex.join('')}${bytes.length > hex.length ? ' …' : ''}>`;
}
