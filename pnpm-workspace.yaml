packages:
  - packages/*

linkWorkspacePackages: true
verifyDepsBeforeRun: install

# The root names these as `file:` so that npm can install it from a git URL.
# pnpm would copy such a folder before it is built, so link it instead.
overrides:
  "@cant/core": workspace:*
  "@cant/exit-handler": workspace:*
  "@cant/pino-transport": workspace:*

# esbuild's binary arrives as an optional dependency; its install script only checks it.
allowBuilds:
  esbuild: false
