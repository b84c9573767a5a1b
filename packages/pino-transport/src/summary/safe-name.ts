import { escapeText } from '@cant/core/internal';
import { detached } from './counter.js';

/** A field's text, short and safe to keep and to print. Empty for anything else. */
export function safeName(value: unknown, length: number = 100): string {
  if (typeof value !== 'string') return '';
  return escapeText(value.length > length ? `${detached(value.slice(0, length))}…` : value);
}
