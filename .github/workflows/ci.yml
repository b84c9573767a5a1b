name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The oldest supported line. .ci/run fetches the newer ones itself.
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          # setup-node would look for a pnpm command to cache with, and .ci/run gets pnpm through npx.
          package-manager-cache: false
      - run: .ci/run
