// 'text', "text" or `text`
const STRING = /(["'`]).*?\1/g;
// a=1;b, f(a,b) and {return, as a minifier writes them
const TIGHT_JOINT = /[;,={][\w$]/g;
// a = 1; b, as a person writes them
const SPACED_JOINT = /[;,=] /;
// V8 counts each of these as the end of a line, even inside a string.
const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

/** Caches the offset of each line of a text, and of its end, because a log can refer to one file many times. */
const lineStarts = new WeakMap<object, number[]>();

/** Returns a line of `text`, counted from 1, or undefined if there is no such line. `owner` is the text's cache key. */
export function lineOf(owner: object, text: string, number: number): string | undefined {
  const starts = lineStarts.get(owner) ?? startsOf(text);
  lineStarts.set(owner, starts);
  const [start, end] = [starts[number - 1], starts[number]];
  return start === undefined || end === undefined ? undefined : text.slice(start, end).trimEnd();
}

export function isMinified(line: string): boolean {
  const code = line.slice(0, 1000).replace(STRING, 's');
  return !/^\s/.test(code) && !SPACED_JOINT.test(code) && (code.match(TIGHT_JOINT)?.length ?? 0) >= 3;
}

function startsOf(text: string): number[] {
  // Node drops a byte order mark before it counts columns.
  const starts = [text.startsWith('\ufeff') ? 1 : 0];
  for (const { index, 0: lineEnd } of text.matchAll(LINE_END)) starts.push(index + lineEnd.length);
  starts.push(text.length);
  return starts;
}
