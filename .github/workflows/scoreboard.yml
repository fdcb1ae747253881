# Runs the suite on the current version of each tool that can be installed, and renews its row of the scoreboard.
# The other rows stay, and Julia's own come from the recordings.
# Changes go to the branch `scoreboard`, to be looked over and merged.
name: Scoreboard

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  run:
    name: ${{ matrix.engine }} on Julia ${{ matrix.julia }}
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        include:
          - { engine: julialowering, julia: nightly }
          - { engine: juliainterpreter, julia: "1.12", package: JuliaInterpreter }
          - { engine: softglobalscope, julia: "1.12", package: SoftGlobalScope }
          - { engine: expressionexplorer, julia: "1.12", package: ExpressionExplorer }
          - { engine: staticlint, julia: "1.12", package: StaticLint }
          - { engine: explicitimports, julia: "1.12", package: ExplicitImports }
          - { engine: loweredcodeutils, julia: "1.12", package: LoweredCodeUtils }
    env:
      JULIA_PROJECT: ${{ github.workspace }}/tools
      RESULTS: results/${{ matrix.engine }}-${{ matrix.julia }}.json
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - uses: julia-actions/setup-julia@v3
        with:
          version: ${{ matrix.julia }}
      - run: npm ci
      - if: matrix.package
        run: julia -e 'using Pkg; Pkg.add(ARGS[1])' ${{ matrix.package }}
      # Status 1 means failures, which are what the scoreboard shows. Any other gives no row.
      - run: node dist/cli.cjs run --engine ${{ matrix.engine }} --timeout 60 --out "$RESULTS" || [ $? = 1 ]
      - uses: actions/upload-artifact@v7
        with:
          name: results-${{ matrix.engine }}-${{ matrix.julia }}
          path: results

  renew:
    needs: run
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          pattern: results-*
          merge-multiple: true
          path: results
      - run: npx --no -- tsx scripts/scoreboard.ts results/*.json
      - run: |
          git diff --quiet docs && exit 0
          git -c user.name='github-actions[bot]' -c user.email='github-actions[bot]@users.noreply.github.com' \
            commit --message 'Renew the scoreboard' docs
          git push --force origin HEAD:refs/heads/scoreboard
