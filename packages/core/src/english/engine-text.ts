import { anyOf, lazy } from '../text/pattern.js';

// What follows `Cannot` in V8's messages. Each tells of a fault in the code, and of no work that failed.
const OPENINGS = `(?:read|set|add|define|redefine|delete|create|destructure) (?:private |propert),
  (?:read|write) private, assign to read only, access '.* before init, convert .* to (?:a |an |object|primitive),
  destructure ', use (?:'|import statement), mix BigInt, perform .* on a, freeze array, call a class`;

const engineText = lazy(() => new RegExp(`\\bCannot ${anyOf(OPENINGS)}`));

/** Whether the text holds one of them, as when only an error's `message` was logged. */
export function isEngineText(text: string): boolean {
  return engineText().test(text.slice(0, 300));
}
