/** Node's own flags, from the environment and then the command line, as one text. */
export function nodeFlags(): string {
  return [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
}
