// Formats counts and times for reports. Times are given in milliseconds since 1970, and printed in local time.

/** Returns the count with its noun, such as `1 error` or `1,327 errors`. */
export function countWithNoun(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Returns `1,327` for 1327. `toLocaleString` would be slower, since it first loads the locale's data. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/**
 * Returns a period such as `Dec 21 09:14:02 to 09:16:40`, or a single time if both are in the same second. With
 * `showsDay` false, the day is left out if both times are on one day. Years are shown only if they differ.
 */
export function formatPeriod(first: number, last: number, showsDay: boolean = true): string {
  const [from, to] = [new Date(first), new Date(last)];
  const hasYears = from.getFullYear() !== to.getFullYear();
  const day = (date: Date): string =>
    date.toDateString().slice('Mon '.length, hasYears ? undefined : -' 2026'.length);
  if (!isOneDay(first, last)) return `${day(from)} ${timeOfDay(from)} to ${day(to)} ${timeOfDay(to)}`;
  const times =
    timeOfDay(from) === timeOfDay(to) ? timeOfDay(from) : `${timeOfDay(from)} to ${timeOfDay(to)}`;
  return showsDay ? `${day(from)} ${times}` : times;
}

/** Whether two times are on the same local date. */
export function isOneDay(first: number, last: number): boolean {
  return new Date(first).toDateString() === new Date(last).toDateString();
}

function timeOfDay(date: Date): string {
  return date.toTimeString().slice(0, '09:14:02'.length);
}
