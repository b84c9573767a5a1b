import { placeOf, trimStops } from '../../text/words.js';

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
  const isSetOff = /(?:^|[:(\n]|[:,-] )$/.test(lead.slice(-2)) && /^(?:$|[.:),;\n]| \()/.test(after);
  if (!isSetOff && inner.split(' ', 3).length < 3) return text;
  const before = trimStops(lead, ' \n:,(-');
  const rest = after.replace(/^ \(([^()]*)\)$/, '$1').replace(/^[ .:),;-]+/, '');
  if (after.startsWith('\n')) return before + after;
  return before && rest ? `${before}; ${rest}` : before || rest;
}
