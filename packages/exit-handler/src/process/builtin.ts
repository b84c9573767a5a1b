/**
 * Loads one of Node's modules when it is needed. An `import` would build every export of each at startup,
 * and this needs no file descriptor, so it still works in a process that has run out of them.
 */
export const builtin: NodeJS.Process['getBuiltinModule'] = (name: string) => process.getBuiltinModule(name);
