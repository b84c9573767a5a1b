// 'text', "text" or `text`
const STRING = /(["'`]).*?\1/g;
// a=1;b, f(a,b) and {return, as a minifier writes them
const TIGHT_JOINT = /[;,={][\w$]/g;
// a = 1; b, as a person does
const SPACED_JOINT = /[;,=] /;
// V8 counts each of these, even inside a string.
const LINE_END = /\r\n?|[\n\u2028\u2029]/g;
// Finding a line means counting to it, and a log repeats its bugs.
const MAX_REMEMBERED = 1000;

const remembered = new WeakMap<object, Map<number, string | undefined>>();

/** A line of `text`, counted from 1. `owner` stands for that text in a cache. */
export function lineOf(owner: object, text: string, number: number): string | undefined {
  const lines = remembered.get(owner) ?? new Map<number, string | undefined>();
  if (lines.size >= MAX_REMEMBERED) lines.clear();
  if (!lines.has(number)) remembered.set(owner, lines.set(number, findLine(text, number)));
  return lines.get(number);
}

export function isMinified(line: string): boolean {
  const code = line.slice(0, 1000).replace(STRING, 's');
  return !/^\s/.test(code) && !SPACED_JOINT.test(code) && (code.match(TIGHT_JOINT)?.length ?? 0) >= 3;
}

function findLine(text: string, number: number): string | undefined {
  // Node drops a byte order mark before it counts columns.
  let start = text.startsWith('\ufeff') ? 1 : 0;
  let line = 1;
  for (const { index, 0: lineEnd } of text.matchAll(LINE_END)) {
    if (line++ === number) return text.slice(start, index);
    start = index + lineEnd.length;
  }
  return line === number ? text.slice(start) : undefined;
}
