#!/bin/sh
# Runs a study's cases as a Slurm job array, and merges them when every shard has succeeded.
#
#   sh headrace.sbatch SHARDS STUDY OUT [--set KEY=VALUE]...
#
# OUT and the installation must be on a file system that the nodes share. Set the partition, account
# or time limit with sbatch's own variables, such as SBATCH_PARTITION and SBATCH_TIMELIMIT.
#
#SBATCH --job-name=headrace
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
set -eu

if [ $# -lt 3 ]; then
  echo "usage: sh headrace.sbatch SHARDS STUDY OUT [--set KEY=VALUE]..." >&2
  exit 2
fi
shards=$1 study=$2 out=$3

if [ -z "${HEADRACE_STEP:-}" ]; then
  # Slurm runs a copy of this file, so the jobs are told where the installation is.
  export HEADRACE="${HEADRACE:-$(cd "$(dirname "$0")" && pwd)/headrace}"
  mkdir -p "$out/logs"
  array=$(HEADRACE_STEP=shard sbatch --parsable --array="1-$shards" \
    --output="$out/logs/shard-%a.log" "$0" "$@")
  merge=$(HEADRACE_STEP=merge sbatch --parsable --dependency="afterok:${array%%;*}" \
    --kill-on-invalid-dep=yes --output="$out/logs/merge.log" "$0" "$@")
  echo "Submitted the shards as job $array, and their merge as job $merge."
  exit
fi

shift 3
if [ "$HEADRACE_STEP" = shard ]; then
  exec "$HEADRACE" run "$study" --out "$out" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
    --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
fi
exec "$HEADRACE" merge "$study" --out "$out" --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
