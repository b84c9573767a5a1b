const PAGE_START = /<!doctype html|<html[\s>]/i;
// Captures the text of a page's first <title>, <h1> or <pre>. The text `Error` is skipped, because Express uses that
// title and puts the message in a <pre>.
const HEADLINE = /<(title|h1|pre)[^>]{0,200}>(?!Error<)([^<]{1,300})/i;

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  middot: '·',
};

/** Returns the words before an HTML page in the text, or undefined when the text has no page. */
export function beforePage(text: string): string | undefined {
  const start = text.includes('<') ? text.search(PAGE_START) : -1;
  return start < 0 ? undefined : text.slice(0, start);
}

/**
 * Replaces an HTML page in the text with its headline: `Got <html><title>Bad Gateway</title></html>` becomes
 * `Got Bad Gateway`. Returns the text unchanged if it has no page, or the page has no title, heading or `<pre>`.
 */
export function withoutHtml(text: string): string {
  const start = text.search(PAGE_START);
  const headline = start < 0 ? undefined : HEADLINE.exec(text.slice(start))?.[2]?.trim();
  if (!headline) return text;
  const end = text.lastIndexOf('</html>');
  return (
    text.slice(0, start) + decodeEntities(headline) + (end < 0 ? '' : text.slice(end + '</html>'.length))
  );
}

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,4})|([a-z]+));/g, (entity, number, name) => {
    if (number) return String.fromCharCode(Number(number));
    return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] as string) : entity;
  });
}
