import type { LogRecord } from '../record/record.js';

type Pretty = (record: LogRecord) => string;

/** pino-pretty's output for one shape of record: its text, with each value's number in the value's place. */
export type Layout = (string | number)[];

/** A tree of the shapes seen so far. A path spells a record's keys, and the kind of each value. */
interface Shape {
  next: Map<unknown, Shape>;
  layout?: Layout;
}

// A log that uses ids as keys must not grow the tree for ever.
const MAX_SHAPES = 10_000;
const MAX_KEY_LENGTH = 100;
const MAX_VALUES = 1000;

// Digits, so that a stand-in can be a number or a string, as its value is.
const STAND_IN = 1e11 + Math.floor(Math.random() * 8e11);
const STAND_INS = new RegExp(`${STAND_IN}(\\d{3})`);

// Steps of a path that no key or value can equal.
const [TEXT, NUMBER, OBJECT, ARRAY, END] = [{}, {}, {}, {}, {}];

/**
 * Gives what `pretty` gives, and calls it only for a new shape of record: once with stand-ins for the values,
 * to learn where it puts them. No string in a record may need escaping or stripping.
 */
export function withLayouts(pretty: Pretty, levelKey: string): Pretty {
  const root: Shape = { next: new Map() };
  let shapeCount = 0;

  function step(shape: Shape | undefined, token: unknown): Shape | undefined {
    let next = shape?.next.get(token);
    if (next || !shape || shapeCount >= MAX_SHAPES || String(token).length > MAX_KEY_LENGTH) return next;
    next = { next: new Map() };
    shape.next.set(token, next);
    shapeCount++;
    return next;
  }

  function follow(start: Shape | undefined, object: LogRecord, values: unknown[]): Shape | undefined {
    let shape = start;
    for (const key in object) {
      const value = object[key];
      shape = step(shape, key);
      if (isOpaque(key, value, levelKey)) {
        values.push(value);
        shape = step(shape, typeof value === 'string' ? TEXT : NUMBER);
      } else if (typeof value === 'object' && value !== null) {
        const opened = step(shape, Array.isArray(value) ? ARRAY : OBJECT);
        shape = step(follow(opened, value as LogRecord, values), END);
      } else shape = step(shape, value);
    }
    return shape;
  }

  return (record) => {
    if (typeof record[levelKey] === 'object') return pretty(record);
    const values: unknown[] = [];
    const shape = follow(root, record, values);
    if (!shape || values.length > MAX_VALUES) return pretty(record);
    shape.layout ??= learn(pretty, record, levelKey, values);
    return shape.layout.length > 0 ? fill(shape.layout, values) : pretty(record);
  };
}

/** Whether pino-pretty only copies this value. It also reads the level, `type: 'Error'` and what is empty. */
export function isOpaque(key: string, value: unknown, levelKey: string): boolean {
  if (!value || key === levelKey) return false;
  return typeof value === 'string' ? value !== 'Error' : Number.isFinite(value);
}

/** Empty if the layout would not give this record's real output, as it might not in a later pino-pretty. */
export function learn(pretty: Pretty, record: LogRecord, levelKey: string, values: unknown[]): Layout {
  let count = 0;
  const withStandIns = (object: LogRecord): LogRecord => {
    const copy = (Array.isArray(object) ? [] : {}) as LogRecord;
    for (const [key, value] of Object.entries(object)) {
      if (isOpaque(key, value, levelKey)) {
        const standIn = STAND_IN * 1000 + count++;
        copy[key] = typeof value === 'string' ? String(standIn) : standIn;
      } else copy[key] = typeof value === 'object' && value ? withStandIns(value as LogRecord) : value;
    }
    return copy;
  };
  const layout = pretty(withStandIns(record))
    .split(STAND_INS)
    .map((piece, index) => (index % 2 ? Number(piece) : piece));
  return fill(layout, values) === pretty(record) ? layout : [];
}

export function fill(layout: Layout, values: unknown[]): string {
  let text = '';
  for (const piece of layout) text += typeof piece === 'number' ? values[piece] : piece;
  return text;
}
