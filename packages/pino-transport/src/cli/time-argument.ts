import { UsageError } from './flags.js';

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

// 30m, -2h, 1.5d
const AGO = /^-?(\d+(?:\.\d+)?)([smhdw])$/;
// 2026-12-24
const DATE = /\d{4}-\d\d-\d\d/;
// 09:02, 9:02:30, 09:02:30.250
const CLOCK = /\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?/;
// Z, +01:00, -0500, +01
const ZONE = /Z|[+-]\d\d(?::?\d\d)?/;
const MOMENT = new RegExp(
  `^(?:(?<day>${DATE.source}|today|yesterday)(?:[T ]|$))?(?:(?<clock>${CLOCK.source}) ?(?<zone>${ZONE.source})?)?$`,
  'i',
);

/** The value of `--since` or the like, in milliseconds since 1970. It is local time, unless it has a zone. */
export function parseTime(flag: string, text: string, now: number): number {
  const [, amount, unit = ''] = AGO.exec(text) ?? [];
  const time = amount ? now - Number(amount) * (UNIT_MS[unit] as number) : parseMoment(text, now);
  if (!Number.isNaN(new Date(time).getTime())) return time;
  throw new UsageError(
    `The '${flag}' option must be a time, such as 30m, today, 09:02 or '2026-12-24 09:02', not '${text}'`,
  );
}

function parseMoment(text: string, now: number): number {
  const groups = text ? MOMENT.exec(text)?.groups : undefined;
  if (!groups) return Number.NaN;
  const { day = 'today', clock = '00:00', zone = '' } = groups;
  const date = dateOf(day.toLowerCase(), now);
  // `Date` would take February 30 for a day in March.
  if (!new Date(date).toJSON()?.startsWith(date)) return Number.NaN;
  const offset = zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  return Date.parse(`${date}T${clock.replace(/^\d:/, '0$&')}${offset}`);
}

/** As `2026-12-24`. */
function dateOf(day: string, now: number): string {
  if (day !== 'today' && day !== 'yesterday') return day;
  const local = new Date(now);
  const dayOfMonth = local.getDate() - (day === 'yesterday' ? 1 : 0);
  return new Date(Date.UTC(local.getFullYear(), local.getMonth(), dayOfMonth))
    .toJSON()
    .slice(0, '2026-12-24'.length);
}
