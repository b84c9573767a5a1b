// 'text', "text" or `text`
const STRING = /(["'`]).*?\1/g;
// a=1;b, f(a,b) and {return, as a minifier writes them
const TIGHT_JOINT = /[;,={][\w$]/g;
// a = 1; b, as a person does
const SPACED_JOINT = /[;,=] /;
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
  for (let line = 1; line < number; line++) {
    start = text.indexOf('\n', start) + 1;
    if (start === 0) return undefined;
  }
  const end = text.indexOf('\n', start);
  return text.slice(start, end < 0 ? undefined : end);
}
