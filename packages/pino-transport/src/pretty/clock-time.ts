// The latest time that a Date can hold
const MAX_TIME = 8.64e15;

const FRACTION_TEXTS = Array.from({ length: 1000 }, (_, number) => `.${String(number).padStart(3, '0')}`);
const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));

// The last minute formatted. Converting to local time is slow, and most records are in the previous record's minute.
let minute = { start: Number.NaN, text: '' };

/**
 * Formats milliseconds since 1970 as pino-pretty's default `HH:MM:ss.l`, in local time. Returns undefined unless `time`
 * is a positive integer that a Date can hold.
 */
export function clockTime(time: unknown): string | undefined {
  if (typeof time !== 'number' || !Number.isInteger(time) || time <= 0 || time > MAX_TIME) return undefined;
  if (!(time >= minute.start && time < minute.start + 60_000)) minute = minuteOf(new Date(time));
  const elapsed = time - minute.start;
  return minute.text + TWO_DIGITS[Math.trunc(elapsed / 1000)] + FRACTION_TEXTS[elapsed % 1000];
}

function minuteOf(date: Date): typeof minute {
  return {
    start: date.getTime() - date.getSeconds() * 1000 - date.getMilliseconds(),
    text: `${TWO_DIGITS[date.getHours()]}:${TWO_DIGITS[date.getMinutes()]}:`,
  };
}
