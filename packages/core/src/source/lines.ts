// 'text', "text" or `text`
const STRING = /(["'`]).*?\1/g;
// a=1;b, f(a,b) and {return, as a minifier writes them
const TIGHT_JOINT = /[;,={][\w$]/g;
// a = 1; b, as a person does
const SPACED_JOINT = /[;,=] /;
// V8 counts each of these, even inside a string.
const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

/** Where each line starts, and where the text ends. Finding a line means counting to it, and a log has many bugs. */
const lineStarts = new WeakMap<object, number[]>();

/** A line of `text`, counted from 1. `owner` stands for that text in a cache. */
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
