// Reads the values of --since and the other flags that take a time. Times are in milliseconds since 1970.

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

// Matches a time ago, such as 30m, -2h or 1.5d. The minus sign makes no difference.
const AGO = /^-?(\d+(?:\.\d+)?)([smhdw])$/;
const DATE = /\d{4}-\d\d-\d\d/;
// Matches 09:02, 9:02:30 or 09:02:30.250.
const CLOCK = /\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?/;
// Matches Z, +01:00, -0500 or +01.
const ZONE = /Z|[+-]\d\d(?::?\d\d)?/;
// Matches a day, a time of day or both, such as `yesterday`, `09:02` or `2026-12-24T09:02Z`.
const DATE_TIME = new RegExp(
  `^(?:(?<day>${DATE.source}|today|yesterday)(?:[T ]|$))?(?:(?<clock>${CLOCK.source}) ?(?<zone>${ZONE.source})?)?$`,
  'i',
);

/** Whether the text is a valid time, such as `30m`, `yesterday`, `09:02` or `2026-12-24T09:02Z`. */
export function isTime(text: string): boolean {
  return !Number.isNaN(new Date(parseTime(text, Date.now())).getTime());
}

/** Parses the start of a period. A time of day that is still to come, such as 23:00 at noon, means yesterday. */
export function parseStart(text: string, now: number): number {
  return parseTime(isLaterToday(text, now) ? `yesterday ${text}` : text, now);
}

/**
 * Parses the end of a period whose start, if it has one, was written as `startText`. If both are times of day and
 * `parseStart` moves the start to yesterday, the end moves too, unless that would put it before the start. So at noon,
 * 23:00 to 23:30 ends yesterday, but 23:00 to 01:00 ends today.
 */
export function parseEnd(text: string, now: number, startText: string | undefined): number {
  if (startText === undefined || !isLaterToday(startText, now) || !isTimeOfDay(text))
    return parseTime(text, now);
  const endYesterday = parseTime(`yesterday ${text}`, now);
  return endYesterday >= parseStart(startText, now) ? endYesterday : parseTime(text, now);
}

function isTimeOfDay(text: string): boolean {
  const groups = DATE_TIME.exec(text)?.groups;
  return groups?.clock !== undefined && groups.day === undefined;
}

function isLaterToday(text: string, now: number): boolean {
  return isTimeOfDay(text) && parseTime(text, now) > now;
}

/** Returns the time, or NaN for a text that is not a time. A time without a zone is local. */
function parseTime(text: string, now: number): number {
  const [, amount, unit = ''] = AGO.exec(text) ?? [];
  if (amount) return now - Number(amount) * (UNIT_MS[unit] as number);
  const groups = text ? DATE_TIME.exec(text)?.groups : undefined;
  if (!groups) return Number.NaN;
  const { day = 'today', clock = '00:00', zone = '' } = groups;
  // The zone is rewritten in the form that `Date.parse` expects: +01 and +0100 become +01:00.
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  const date = dateOf(day.toLowerCase(), now, offset);
  // Rejects a day that does not exist, such as February 30, which `Date` would move into March.
  if (!new Date(date).toJSON()?.startsWith(date)) return Number.NaN;
  return Date.parse(`${date}T${clock.replace(/^\d:/, '0$&')}${offset}`);
}

/** Returns the day as `2026-12-24`. `today` and `yesterday` use the zone `offset`, or local time if it is empty. */
function dateOf(day: string, now: number, offset: string): string {
  if (day !== 'today' && day !== 'yesterday') return day;
  const msBehindUtc = offset
    ? Date.parse(`1970-01-01T00:00${offset}`)
    : new Date(now).getTimezoneOffset() * 60_000;
  const date = new Date(now - msBehindUtc);
  if (day === 'yesterday') date.setUTCDate(date.getUTCDate() - 1);
  // `toJSON` returns null when the offset is out of range.
  return date.toJSON()?.slice(0, '2026-12-24'.length) ?? '';
}
