name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      # The corpus is other people's data, and is not in the repository.
      - run: CHROMIUM=$(command -v google-chrome) HANDSTROKE_NO_CORPUS=1 bash .ci/run
