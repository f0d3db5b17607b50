# Fuzzes the adapter for the suite `{{suite}}` each night, with a new seed, and keeps the report. The run fails
# if the fuzzer finds a fault.
#
# quadric-oracle is not on npm, and a runner cannot reach a clone on your machine. So run `npm pack` in the
# clone, put the file that it makes in vendor/ at the top of your repository, and commit it. The workflow
# installs that file, and the packages that it depends on from npm.
name: "{{title}}"

on:
  # GitHub runs a schedule only on the default branch. At 10 minutes a night this one takes over 300 runner
  # minutes a month, for which a private repository may be billed.
  schedule:
    - cron: "17 1 * * *"
  workflow_dispatch:
    inputs:
      seed:
        description: Seed to repeat (default, today's date)
        required: false

permissions:
  contents: read

env:
  # How long to fuzz. If you change it, keep timeout-minutes half an hour longer.
  TIME: 10m

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - name: Install quadric-oracle
        run: |
          set -- vendor/quadric-oracle-*.tgz
          if [ "$#" != 1 ] || [ ! -f "$1" ]; then
            echo "::error::Commit exactly one vendor/quadric-oracle-*.tgz, as the top of this workflow explains."
            exit 1
          fi
          npm install --prefix "$RUNNER_TEMP/quadric-oracle" --ignore-scripts "$PWD/$1"
          echo "$RUNNER_TEMP/quadric-oracle/node_modules/.bin" >> "$GITHUB_PATH"
      # The runner has Python, a C++ compiler and Cargo. Install or build here whatever else your code needs.
      - name: "{{build-title}}"
        run: |
          {{build}}
      - name: Fuzz
        env:
          SEED: ${{ inputs.seed }}
        run: |
          quadric-oracle fuzz --seed "${SEED:-$(date -u +%F)}" --time "$TIME" --out {{report}} -- {{program}}
      - name: Summarise
        if: always()
        run: |
          if [ -f {{report}}/summary.md ]; then cat {{report}}/summary.md >> "$GITHUB_STEP_SUMMARY"; fi
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: "{{report}}"
          path: "{{report}}"
