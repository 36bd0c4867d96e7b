# Sourced by the batch scripts: turns Slurm's variables into exactsdp, threads and shard.
exactsdp=${EXACTSDP_ROOT:-.}/exactsdp
threads=${SLURM_CPUS_PER_TASK:-1}

# The heap must fill before Slurm's limit is met: a full heap gets a message, a killed task none.
megabytes=${SLURM_MEM_PER_NODE:-0}
by_cpu=$((${SLURM_MEM_PER_CPU:-0} * threads))
if ((by_cpu > 0 && (megabytes == 0 || by_cpu < megabytes))); then megabytes=$by_cpu; fi
if ((megabytes > 0)); then
  export EXACTSDP_JAVA_OPTS="-Xmx$((megabytes * 3 / 4))m ${EXACTSDP_JAVA_OPTS:-}"
fi

shard=()
if [[ -n ${SLURM_ARRAY_TASK_ID:-} ]]; then
  if ((SLURM_ARRAY_TASK_MAX - SLURM_ARRAY_TASK_MIN + 1 != SLURM_ARRAY_TASK_COUNT)); then
    echo "exactsdp: give --array as one range with no gaps, such as 1-8" >&2
    exit 2
  fi
  shard=("--shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))/$SLURM_ARRAY_TASK_COUNT")
fi
