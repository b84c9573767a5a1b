import { trimStops } from './clause.js';

/** Whether `text` holds `part` as whole words. Only the first likely place is tried, to stay linear. */
export function mentions(text: string, part: string): boolean {
  const words = trimStops(part);
  return words.length <= text.length && placeOf(text.toLowerCase(), words.toLowerCase()) >= 0;
}

/** Wrappers and log calls often repeat the inner error: `Failed to save: ${error}`. */
export function withoutRepeat(text: string, inner: string): string {
  if (!inner || text.length < inner.length) return text;
  if (text === inner) return '';
  const start = placeOf(text, inner, text.endsWith(inner) ? text.length - inner.length : undefined);
  if (start < 0) return text;
  const lead = text
    .slice(0, start)
    .replace(/\b\w{0,40}Error(?: \[\w{1,60}\])?: $/, (type, at: number) =>
      at === 0 || /[:(,-] ?$/.test(text.slice(0, at)) || type !== 'Error: ' ? '' : type,
    );
  const after = text.slice(start + inner.length);
  // A word or two can be there by chance, as `timeout` is in `request timeout`.
  const isSetOff = /(?:^|[:(]|[:,-] )$/.test(lead.slice(-2)) && /^(?:$|[.:),;]| \()/.test(after);
  if (!isSetOff && inner.split(' ', 3).length < 3) return text;
  const before = trimStops(lead, ' :,(-');
  const rest = after.replace(/^ \(([^()]*)\)$/, '$1').replace(/^[ .:),;-]+/, '');
  return before && rest ? `${before}; ${rest}` : before || rest;
}

/** Line breaks in an error's message fold to a space. */
export function fold(text: string): string {
  if (!text.includes('\n') && !text.includes('\r')) return text.trim();
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

function placeOf(text: string, part: string, likely?: number): number {
  let start = likely ?? text.indexOf(part.slice(0, 100));
  for (let tries = 0; part && start >= 0 && tries < 8; tries++) {
    const end = start + part.length;
    const isWhole =
      !/[\w/]/.test(text.charAt(start - 1)) && !/^(?:[\w/]|\.\w)/.test(text.slice(end, end + 2));
    if (isWhole && text.startsWith(part, start)) return start;
    start = text.indexOf(part.slice(0, 100), start + 1);
  }
  return -1;
}
