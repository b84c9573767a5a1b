/** Returns Node's own flags as one string: those in NODE_OPTIONS, followed by those on the command line. */
export function nodeFlags(): string {
  return [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
}
