# Records every case on each Julia release that the worker is written for.
# Unpack the `recordings` artifact into cases/recordings: those answers are then observed.
# `npm run generate` renews the counts in the docs.
name: Record

on:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  record:
    name: Julia ${{ matrix.julia }}
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        julia: ["1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "1.8", "1.9", "1.10", "1.11", "1.12", "1.13"]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - uses: julia-actions/setup-julia@v3
        with:
          version: ${{ matrix.julia }}
      - run: npm ci
      # Exits 1 where Julia contradicts a case. The recordings are kept all the same.
      - run: node dist/cli.cjs record --all --timeout 60
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: recordings-${{ matrix.julia }}
          path: cases/recordings/julia-${{ matrix.julia }}-*.jsonl

  gather:
    needs: record
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/upload-artifact/merge@v7
        with:
          name: recordings
          pattern: recordings-*
