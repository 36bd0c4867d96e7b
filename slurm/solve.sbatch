#!/usr/bin/env bash
# One large solve, its primes spread over a job array. From the project's root, on a shared file
# system:
#
#   job=$(sbatch --parsable --array=1-8 slurm/solve.sbatch images big.lmi)
#   sbatch --dependency=afterany:"${job%%;*}" --output=big.json --error=big.log \
#     slurm/solve.sbatch images big.lmi --json
#
# The first argument is the checkpoint. In an array each task computes its share of the primes;
# outside one the script combines them, computes any that are missing, and prints the answer.
#SBATCH --job-name=exactsdp-solve
#SBATCH --cpus-per-task=1
#SBATCH --mem=8G
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail
checkpoint=${1:?give the checkpoint folder, then the program and the options of exactsdp solve}
shift
# Slurm runs a copy of this file, so the project is found from where it was submitted.
source "${EXACTSDP_ROOT:-.}/slurm/task.sh"
exec "$exactsdp" solve --checkpoint "$checkpoint" --threads "$threads" ${shard[@]+"${shard[@]}"} "$@"
