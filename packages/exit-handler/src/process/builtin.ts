/**
 * Loads one of Node's modules at the moment it is needed, where an `import` would slow every startup.
 * `process.getBuiltinModule` opens no file, so it still works in a process that has run out of file descriptors.
 */
export const builtin: NodeJS.Process['getBuiltinModule'] = (name: string) => process.getBuiltinModule(name);
