// The range in which a Date is valid.
const MAX_TIME = 8.64e15;

const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'));

/** pino-pretty's default `HH:MM:ss.l`, in local time. Nothing for what is not a plain timestamp. */
export function clockTime(time: unknown): string | undefined {
  if (typeof time !== 'number' || !Number.isInteger(time) || time <= 0 || time > MAX_TIME) return undefined;
  const date = new Date(time);
  const clock = `${TWO_DIGITS[date.getHours()]}:${TWO_DIGITS[date.getMinutes()]}:${TWO_DIGITS[date.getSeconds()]}`;
  return `${clock}.${String(time % 1000).padStart(3, '0')}`;
}
