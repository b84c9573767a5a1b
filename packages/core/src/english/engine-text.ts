import { anyOf, lazy } from '../text/pattern.js';

// The words after `Cannot` in V8's messages. These describe a bug, so they must not be reworded as "Unable to …".
const OPENINGS = `(?:read|set|add|define|redefine|delete|create|destructure) (?:private |propert),
  (?:read|write) private, assign to read only, access '.* before init, convert .* to (?:a |an |object|primitive),
  destructure ', use (?:'|import statement), mix BigInt, perform .* on a, freeze array, call a class`;

const engineText = lazy(() => new RegExp(`\\bCannot ${anyOf(OPENINGS)}`));

/** Whether the text contains one of V8's `Cannot …` messages, as it does when only `error.message` was logged. */
export function isEngineText(text: string): boolean {
  return engineText().test(text.slice(0, 300));
}
