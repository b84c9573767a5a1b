import fc from 'fast-check';

fc.configureGlobal({ seed: 20_261_221, numRuns: 300 });

// Child processes inherit this environment, and each of these changes what they print.
for (const name of ['CI', 'FORCE_COLOR', 'NO_COLOR', 'CANT_VERBOSE', 'NODE_OPTIONS', 'NODE_PATH'])
  delete process.env[name];
