# Runs the fast tests on three systems. `.ci/run` has the whole suite, which needs Debian.
name: Tests

on: [push, pull_request]

permissions:
  contents: read

jobs:
  fast:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.14"]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python run.py test --fast
        env:
          # With CI set, a test fails where it would otherwise skip for want of Postgres or LaTeX.
          CI: ""
          PYTHONUTF8: "1"
