/**
 * V8 lets its heap grow to four times what is live before it collects. The problems of a flood live just long enough
 * to be moved there, and would cost 50 MB more than the rest of the command.
 */
export function collectGarbageSooner(): void {
  try {
    process.getBuiltinModule('v8').setFlagsFromString('--heap-growing-percent=50');
  } catch {
    // Bun and Deno may not have this.
  }
}
