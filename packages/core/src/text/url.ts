/** A query string often holds a token. */
export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '');
}
