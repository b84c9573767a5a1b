/** Returns the URL without its query string or fragment, which often hold tokens. */
export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '');
}
