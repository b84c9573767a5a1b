// A quotation, or what ends a clause. A comma does so only before words that cannot continue a list.
const BOUNDARY =
  /\B'[^']{0,500}'|"[^"]{0,500}"|\([^()]{0,500}\)|([:;!?]|(?<!\b[a-z]|\.)\.| [-–—]+|,(?= (?:\w{1,20}ing|will|please|but|so|try|retry|skip|got|it|the|is|no|not|error|err|reason)\b)) /g;

const FINITE_VERB =
  /\b(?:is|are|was|were|has|have|had|does|did|will|would|can|cannot|could|should|must|may|not|\w+n't|failed|fails|took|takes|went|got|exceeds|needs|requires|returns|seems|threw|too|already|still)\b/;
const PARTICIPLE =
  /(?<!\b(?:as|to|be|the|an?) )\b(?:\w{2,}[^e\W]ed|lost|died|held|sent|taken|broken?|done|gone|stuck|hung|unknown|found)(?:$| (?:by|with|due|for|in|on|at|to|from|after|because|out|up|again|twice|before|without|while|during|\w+ly|\d+|an?|the)\b)/;
const SUBORDINATE = / (?:if|whether|that|which|who|whose|when|where|because|why|what|how) .*/s;

/** Splits `load the config: bad YAML` into its first clause and the rest. */
export function splitClause(text: string): [clause: string, rest: string] {
  BOUNDARY.lastIndex = 0;
  for (let match = BOUNDARY.exec(text); match; match = BOUNDARY.exec(text)) {
    if (match[1]) return [trimStops(text.slice(0, match.index)), text.slice(BOUNDARY.lastIndex).trim()];
  }
  return [trimStops(text), ''];
}

/** The words that decide how a clause reads: its start, less names, paths and subordinate clauses. */
export function grammarOf(clause: string): string {
  return clause
    .slice(0, 300)
    .replace(/\B'[^']*'|"[^"]*"|\([^)]*\)|(?<!\S)\S*[/\\=_.]\S*/g, '#')
    .replace(SUBORDINATE, '')
    .toLowerCase();
}

/** Whether a clause has a verb of its own, as `read cache skipped` has. */
export function isStatement(grammar: string): boolean {
  return FINITE_VERB.test(grammar) || PARTICIPLE.test(grammar);
}

/** A loop, because a pattern anchored only at the end takes quadratic time. */
export function trimStops(text: string, stops: string = ' .!:;,'): string {
  let end = text.length;
  while (end > 0 && stops.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
