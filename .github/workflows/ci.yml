name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      # The tests run Debian's packages. Ubuntu has Chromium only as a snap.
      image: node:20-bookworm
      # Tests end servers, which an init must reap. Chromium and PostgreSQL need shared memory.
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v5
        with:
          # The upgrade tests build each release from its commit.
          fetch-depth: 0
          persist-credentials: false
      # Git refuses a repository that belongs to another user, and the runner's user made this one.
      - run: chown -R "$(id -u):$(id -g)" .
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results
          path: test-results
          if-no-files-found: ignore
