#!/usr/bin/env bash
# Fuzzes in a Slurm job array, and merges the shards once they have all ended. Run it on the login
# node, in a project that has quadric-oracle installed, on a file system that the nodes share:
#
#   SHARDS=16 TIME=8h LIMIT=8:30:00 bash slurm-fuzz.sh python3 adapter.py
#
# With no program it tests the oracle itself. To go on with a run, submit it again with the same SEED.
set -euo pipefail

export SEED=${SEED:-$(date -u +%F)} SHARDS=${SHARDS:-4} TIME=${TIME:-1h}
export OUT=${OUT:-fuzz-$SEED}
mkdir -p "$OUT"

array=$(sbatch --parsable --job-name=quadric-fuzz --array="1-$SHARDS" --cpus-per-task="${CPUS:-1}" \
  --time="${LIMIT:-1:15:00}" --requeue --output="$OUT/shard-%a.log" /dev/stdin "$@" <<'JOB'
#!/usr/bin/env bash
# --resume starts a new shard, and picks up one that was pre-empted and queued again.
exec npx --no -- quadric-oracle fuzz --seed "$SEED" --shard "$SLURM_ARRAY_TASK_ID/$SHARDS" --time "$TIME" \
  --jobs "$SLURM_CPUS_PER_TASK" --resume --out "$OUT/shards/$SLURM_ARRAY_TASK_ID" -- "$@"
JOB
)

# "afterany", because a shard that finds a fault exits with 1.
sbatch --job-name=quadric-merge --dependency="afterany:${array%%;*}" --output="$OUT/merge.log" <<'JOB'
#!/usr/bin/env bash
exec npx --no -- quadric-oracle merge "$OUT"/shards/* --out "$OUT/merged"
JOB
