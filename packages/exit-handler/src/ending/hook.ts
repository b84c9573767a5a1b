/** Why the process is ending. */
export interface Ending {
  /** What was thrown, after a crash. */
  error?: unknown;
  /** The signal that it will die by. */
  signal?: NodeJS.Signals;
  /** The exit code, unless there is a signal, or Node has yet to decide it. */
  code?: number;
}

/** May be asynchronous. Under `process.exit`, only the part before its first `await` runs. */
export type CleanupHook = (ending: Ending) => unknown;

/** As close-with-grace allows: one that declares `done` has finished when it calls that, or when its promise settles. */
export type HookWithCallback = (ending: Ending, done: (error?: unknown) => void) => unknown;

/** One of the user's hooks. */
export interface Hook {
  call: HookWithCallback;
  /** What it is for, as it would follow "Unable to". */
  job: 'stop' | 'clean up';
  /** Its stack shows where the hook was added, which is all there is to say of one that hangs. */
  site: Error;
}
