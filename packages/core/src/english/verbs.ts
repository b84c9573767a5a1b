// Lists of English verbs in their base forms, which are used to find what a message says could not be done.

// These verbs are hardly ever nouns.
const VERB_LIKE = `accept acknowledge acquire activate add allocate allow analyse analyze append apply approve
ask assemble assign attach authenticate authorize begin bring buy calculate cancel choose close collect
compose compress compute configure confirm connect construct consume convert create decode decrypt deduct
define delete deliver dequeue derive destroy detach detect determine disable disconnect discover dismiss
dispose emit enable encode encrypt enforce enqueue enrich enroll ensure erase establish evaluate evict execute
expand extend extract fetch find gather generate get give identify include initialize inject insert inspect
invoke join locate make manage migrate modify notify obtain open parse perform persist populate prepare
produce promote provide publish put receive reconcile recover redeem reduce register remind remove rename
renew replace resize resolve respond retrieve revise revoke rotate save select sell send serialize serve set
start stop submit subscribe suspend take terminate translate transmit truncate validate verify write`;

// These can be either verbs or nouns: `update the index`, `update check`.
const EITHER = `abort ack adjust adopt assert await ban bind boot bootstrap broadcast browse build call
capture cast change check claim clean clear clone combine commit compare compile complete contact copy crawl
credit crop cut debit debounce debug decline decrement deploy dial discard dispatch do download drain draw
drive drop dump edit embed enter escape exchange expire explain export fill finish fix flush follow fork
forward freeze geocode grant handle hide hold import increase increment ingest init install interact interpret
invite keep kick kill launch leave listen load lock look mark measure merge mint mount move mute onboard
override overwrite pack paste patch pause pay pick pin ping play poll pop preview print prompt provision prune
pull purge push reach react read rebase redirect refer refresh refund reject release render repair reply
reserve restore resume retry revert roll run scale scan schedule scrape seed seek settle share show shut sign
skip sort spawn spin split squash stash stat store strip swap sync talk tear throttle toggle transcode
transcribe transform transpile trim try turn update upgrade upload upsert use visit void vote wait wake walk
warm watch wipe withdraw wrap zip`;

// These start a message as nouns more often than as verbs: `request timeout`, `cache miss`.
const NOUN_LIKE = `access answer archive audit back backfill backup batch bill block book buffer bundle cache
charge chunk comment count diff display email end exit filter flag format group hash index issue label like
limit link lint list log login map marshal match mirror monitor order package pass pipe place plan post probe
process profile proxy purchase query queue rate record relay report request return review route sample score
search ship signal snapshot stage stream switch tag test touch trace track train transfer trigger`;

let listByVerb: Map<string, string> | undefined;

/** Whether a lower-case word is a known verb's base form, even if the word can also be a noun. */
export function isVerb(word: string): boolean {
  return findList(word) !== undefined;
}

/** Whether the word is a verb that is hardly ever a noun, such as `create`. */
export function isSureVerb(word: string): boolean {
  return findList(word) === VERB_LIKE;
}

/** Whether the word is a verb that more often starts a message as a noun, such as `request`. */
export function isUsuallyNoun(word: string): boolean {
  return findList(word) === NOUN_LIKE;
}

/** Returns `save` for `saving`. Returns undefined for a word that is not the -ing form of a recognised verb. */
export function baseForm(gerund: string): string | undefined {
  const word = gerund.toLowerCase();
  if (!word.endsWith('ing')) return undefined;
  const stem = word.slice(0, -3);
  const undoubled = stem.at(-1) === stem.at(-2) ? stem.slice(0, -1) : stem;
  const knownVerb = [`${stem}e`, stem, undoubled].find(isVerb);
  if (knownVerb) return knownVerb;
  // Verbs that end in -ize, -ate or -ify are regular, so they need not be in a list.
  if (/..(?:iz|[^eo]at)$/.test(stem)) return `${stem}e`;
  return stem.endsWith('ify') ? stem : undefined;
}

/** Returns the list that has the verb, or undefined. Allows a prefix (re-, un-, de-, pre-), and -ise for -ize. */
function findList(word: string): string | undefined {
  listByVerb ??= new Map(
    [VERB_LIKE, EITHER, NOUN_LIKE].flatMap((list) => list.split(/\s/).map((verb) => [verb, list] as const)),
  );
  const found = listByVerb.get(word);
  if (found !== undefined) return found;
  const stem = word.replace(/^(?:re|un|de|pre)-?/, '');
  return listByVerb.get(stem) ?? (word.endsWith('ise') ? findList(`${word.slice(0, -3)}ize`) : undefined);
}
