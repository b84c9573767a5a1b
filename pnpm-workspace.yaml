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

# None of these needs its install script: their binaries arrive as optional dependencies, or are not used.
allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  dtrace-provider: false
  esbuild: false
  protobufjs: false
  unrs-resolver: false
