import { pointsAtApplication } from '@cant/core/internal';
import { VM_SCRIPT_NAME } from '../process/time-limit.js';

/**
 * Adds the file and line to the stack of an ES module's SyntaxError, which lacks them. Leaves any other error alone.
 * Node keeps that location privately, but copies it into the stack when the error is thrown through `vm`.
 */
export function revealSyntaxError(error: unknown): void {
  try {
    if (!(error instanceof SyntaxError) || pointsAtApplication(error)) return;
    const { stack } = error;
    try {
      process.getBuiltinModule('vm').runInNewContext('throw error', { error }, { filename: VM_SCRIPT_NAME });
    } catch {
      // The script always throws. If Node had no location for the error, it has added the script's, so undo that.
      if (error.stack?.startsWith(VM_SCRIPT_NAME)) error.stack = stack;
    }
  } catch {
    // `instanceof` throws for a revoked Proxy.
  }
}
