import { pointsAtApplication } from '@cant/core/internal';
import { SCRIPT_NAME } from '../process/bounded.js';
import { builtin } from '../process/builtin.js';

/**
 * An ES module's SyntaxError has no file or line in its stack. Node keeps them in a hidden slot for its own
 * report, and copies that into the stack of an error that passes through `vm`.
 */
export function revealSyntaxError(error: unknown): void {
  try {
    if (!(error instanceof SyntaxError) || pointsAtApplication(error)) return;
    const { stack } = error;
    try {
      builtin('vm').runInNewContext('throw error', { error }, { filename: SCRIPT_NAME });
    } catch {
      // The slot was empty, so it now names our own `throw`.
      if (error.stack?.startsWith(SCRIPT_NAME)) error.stack = stack;
    }
  } catch {
    // A revoked Proxy cannot even be asked for its class.
  }
}
