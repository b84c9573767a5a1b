import { escapeText } from './escape.js';

/** `key=value`, with the text in quotes where it could pass for another field. */
export function renderField(key: string, text: string): string {
  return `${quote(key)}=${quote(text)}`;
}

function quote(text: string): string {
  return escapeText(/^[^\s"=]+$/.test(text) ? text : `"${text.replaceAll('"', '\\"')}"`);
}
