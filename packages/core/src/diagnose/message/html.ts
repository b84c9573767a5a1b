const PAGE_START = /<!doctype html|<html[\s>]/i;
// Express's error page has `Error` for a title, and its words in a <pre>.
const HEADLINE = /<(title|h1|pre)[^>]{0,200}>(?!Error<)([^<]{1,300})/i;

/** A proxy's error page says all that it has to say in its title. */
export function withoutHtml(text: string): string {
  const start = text.search(PAGE_START);
  const headline = start < 0 ? undefined : HEADLINE.exec(text.slice(start))?.[2]?.trim();
  if (!headline) return text;
  const end = text.lastIndexOf('</html>');
  return text.slice(0, start) + headline + (end < 0 ? '' : text.slice(end + '</html>'.length));
}
