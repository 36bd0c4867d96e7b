#!/usr/bin/env bash
# A sweep of degrees as a job array. From the project's root, on a shared file system:
#
#   job=$(sbatch --parsable --array=1-8 slurm/degrees.sbatch sweep --m 2..6 --time-limit 1800)
#   sbatch --dependency=afterany:"${job%%;*}" slurm/degrees.sbatch sweep --m 2..6 --csv degrees.csv
#
# The first argument is the store. In an array each task does its share of the cases; outside one
# the script merges. Submit the same array again to finish whatever was cut short.
#SBATCH --job-name=exactsdp-degrees
#SBATCH --cpus-per-task=1
#SBATCH --mem=4G
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail
store=${1:?give the store folder, then the options of exactsdp degrees}
shift
# Slurm runs a copy of this file, so the project is found from where it was submitted.
source "${EXACTSDP_ROOT:-.}/slurm/task.sh"
exec "$exactsdp" degrees --store "$store" --threads "$threads" "${shard[@]:---merge}" "$@"
