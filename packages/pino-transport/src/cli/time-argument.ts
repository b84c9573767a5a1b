// Reads the values of --since and the other flags that take a time. Times are in milliseconds since 1970.

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

// 30m, -2h, 1.5d
const AGO = /^-?(\d+(?:\.\d+)?)([smhdw])$/;
// 2026-12-24
const DATE = /\d{4}-\d\d-\d\d/;
// 09:02, 9:02:30, 09:02:30.250
const CLOCK = /\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?/;
// Z, +01:00, -0500, +01
const ZONE = /Z|[+-]\d\d(?::?\d\d)?/;
const DATE_TIME = new RegExp(
  `^(?:(?<day>${DATE.source}|today|yesterday)(?:[T ]|$))?(?:(?<clock>${CLOCK.source}) ?(?<zone>${ZONE.source})?)?$`,
  'i',
);

/** Whether the text is a time in one of the forms that the flags accept. */
export function isTime(text: string): boolean {
  return !Number.isNaN(new Date(parseTime(text, Date.now())).getTime());
}

/** Returns the time at which a period starts. A time of day that is still to come means yesterday's. */
export function parseStart(text: string, now: number): number {
  return parseTime(isLaterToday(text, now) ? `yesterday ${text}` : text, now);
}

/**
 * Returns the time at which a period ends. `start` is the text of the period's start. If that was taken for
 * yesterday's, a time of day means the first such time after the start.
 */
export function parseEnd(text: string, now: number, start: string | undefined): number {
  if (start === undefined || !isLaterToday(start, now) || !isTimeOfDay(text)) return parseTime(text, now);
  const yesterdays = parseTime(`yesterday ${text}`, now);
  return yesterdays >= parseStart(start, now) ? yesterdays : parseTime(text, now);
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
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  const date = dateOf(day.toLowerCase(), now, offset);
  // `Date` would take February 30 for a day in March.
  if (!new Date(date).toJSON()?.startsWith(date)) return Number.NaN;
  return Date.parse(`${date}T${clock.replace(/^\d:/, '0$&')}${offset}`);
}

/** Returns a day as `2026-12-24`. `today` and `yesterday` are those of the zone `offset`, or local if that is empty. */
function dateOf(day: string, now: number, offset: string): string {
  if (day !== 'today' && day !== 'yesterday') return day;
  const behindUtc = offset
    ? Date.parse(`1970-01-01T00:00${offset}`)
    : new Date(now).getTimezoneOffset() * 60_000;
  const date = new Date(now - behindUtc);
  if (day === 'yesterday') date.setUTCDate(date.getUTCDate() - 1);
  // `toJSON` returns null when the offset is out of range.
  return date.toJSON()?.slice(0, '2026-12-24'.length) ?? '';
}
