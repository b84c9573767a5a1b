// The range in which a Date is valid.
const MAX_TIME = 8.64e15;

let cachedSecond = Number.NaN;
let cachedText = '';

/** pino-pretty's default `HH:MM:ss.l`, in local time. Nothing for what is not a plain timestamp. */
export function clockTime(time: unknown): string | undefined {
  if (typeof time !== 'number' || !Number.isInteger(time) || time <= 0 || time > MAX_TIME) return undefined;
  const second = Math.floor(time / 1000);
  if (second !== cachedSecond) {
    cachedSecond = second;
    cachedText = new Date(time).toTimeString().slice(0, 8);
  }
  return `${cachedText}.${String(time % 1000).padStart(3, '0')}`;
}
