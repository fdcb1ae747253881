name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: Node ${{ matrix.node }}
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    env:
      JLSCOPE_REQUIRE_JULIA: "1"
      JLSCOPE_REQUIRE_BROWSER: "1"
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - uses: julia-actions/setup-julia@v3
        with:
          version: "1.5.3"
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run check-package
      - run: npm test
