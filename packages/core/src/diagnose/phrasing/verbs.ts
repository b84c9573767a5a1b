// Base forms. `re`, `un`, `de` and `pre` are understood before each, and `-ise` for `-ize`.
const VERBS = `abort accept ack acknowledge acquire activate add adjust adopt allocate allow analyse analyze
append apply approve ask assemble assert assign attach authenticate authorize await ban begin bind boot
bootstrap bring broadcast browse build buy calculate call cancel capture cast change check choose claim clean
clear clone close collect combine commit compare compile complete compose compress compute configure confirm
connect construct consume contact convert copy crawl create credit crop cut debit debounce debug decline
decode decrement decrypt deduct define delete deliver deploy dequeue derive destroy detach detect determine
dial disable discard disconnect discover dismiss dispatch dispose do download drain draw drive drop dump edit
embed emit enable encode encrypt enforce enqueue enrich enroll ensure enter erase escape establish evaluate
evict exchange execute expand expire explain export extend extract fetch fill find finish fix flush follow
fork forward freeze gather generate geocode get give grant handle hide hold identify import include increase
increment ingest init initialize inject insert inspect install interact interpret invite invoke join keep kick
kill launch leave listen load locate lock look make manage mark measure merge migrate mint modify mount move
mute notify obtain onboard open override overwrite pack parse paste patch pause pay perform persist pick pin
ping play poll pop populate prepare preview print produce promote prompt provide provision prune publish pull
purge push put reach react read rebase receive reconcile recover redeem redirect reduce refer refresh refund
register reject release remind remove rename render renew repair replace reply reserve resize resolve respond
restore resume retrieve retry revert revise revoke roll rotate run save scale scan schedule scrape seed seek
select sell send serialize serve set settle share show shut sign skip sort spawn spin split squash start stash
stat stop store strip submit subscribe suspend swap sync take talk tear terminate throttle toggle transcode
transcribe transform translate transmit transpile trim truncate try turn update upgrade upload upsert use
validate verify visit void vote wait wake walk warm watch wipe withdraw wrap write zip`;

// These open a message as nouns more often than as verbs: `request timeout`, `cache miss`.
const NOUN_LIKE = `access answer archive audit back backfill backup batch bill block book buffer bundle cache
charge chunk comment count diff display email end exit filter flag format group hash index issue label like
limit link lint list log login map marshal match mirror monitor order package pass pipe place plan post probe
process profile proxy purchase query queue rate record relay report request return review route sample score
search ship signal snapshot stage stream switch tag test touch trace track train transfer trigger`;

let known: Map<string, boolean> | undefined;

export function isVerb(word: string): boolean {
  return lookUp(word) !== undefined;
}

export function isNounLike(word: string): boolean {
  return lookUp(word) === true;
}

/** `saving` → `save`. Nothing for a word that is no known verb's gerund. */
export function baseForm(gerund: string): string | undefined {
  const word = gerund.toLowerCase();
  if (!word.endsWith('ing')) return undefined;
  const stem = word.slice(0, -3);
  const undoubled = stem.at(-1) === stem.at(-2) ? stem.slice(0, -1) : stem;
  const listed = [`${stem}e`, stem, undoubled].find(isVerb);
  if (listed) return listed;
  // These endings are regular, so their verbs need no list.
  if (/..(?:iz|[^eo]at)$/.test(stem)) return `${stem}e`;
  return stem.endsWith('ify') ? stem : undefined;
}

function lookUp(word: string): boolean | undefined {
  known ??= new Map(
    [VERBS, NOUN_LIKE].flatMap((list) => list.split(/\s/).map((verb) => [verb, list === NOUN_LIKE] as const)),
  );
  const found = known.get(word);
  if (found !== undefined) return found;
  const stem = word.replace(/^(?:re|un|de|pre)-?/, '');
  return known.get(stem) ?? (word.endsWith('ise') ? lookUp(`${word.slice(0, -3)}ize`) : undefined);
}
