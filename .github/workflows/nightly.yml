# Nightly fuzzing in shards. To use it in your own repository, add quadric-oracle to your package.json,
# copy this file, set PROGRAM, and build your program where the comment says.
name: nightly fuzzing

on:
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
  # The command that speaks the protocol, such as "python3 adapter.py". Empty tests the oracle itself.
  PROGRAM: ""
  TIME: 2h

jobs:
  # One job picks the seed, so that shards which start after midnight still share it.
  seed:
    runs-on: ubuntu-latest
    outputs:
      seed: ${{ steps.pick.outputs.seed }}
    steps:
      - id: pick
        env:
          GIVEN: ${{ inputs.seed }}
        run: echo "seed=${GIVEN:-$(date -u +%F)}" >> "$GITHUB_OUTPUT"

  fuzz:
    needs: seed
    runs-on: ubuntu-latest
    timeout-minutes: 150
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      # Build your program here.
      - name: Fuzz
        env:
          SEED: ${{ needs.seed.outputs.seed }}
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
        run: npx --no -- quadric-oracle fuzz --seed "$SEED" --shard "$SHARD/$SHARDS" --time "$TIME" --out "shards/$SHARD" -- $PROGRAM
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: shards/${{ matrix.shard }}

  merge:
    needs: fuzz
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - name: Merge
        run: npx --no -- quadric-oracle merge shards/* --out nightly
      - name: Summarise
        if: always()
        run: if [ -f nightly/summary.md ]; then cat nightly/summary.md >> "$GITHUB_STEP_SUMMARY"; fi
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: nightly
          path: nightly
