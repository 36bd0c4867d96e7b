# Sourced by each experiment's `run`. It starts the experiment's record.txt, with the JDK and the
# processor, and defines the steps. These variables change the effort; times are in seconds.
: "${OUT:=results}"             # where the experiments' folders go, relative to the project's root
: "${FORMATS:=png}"             # of every figure: png, svg or pdf
: "${SEED:=4}"
: "${MAX_M:=8}"                 # of the sweeps
: "${CASE_LIMIT:=1800}"         # for one random case
: "${SWEEP_BUDGET:=1200}"       # for the random cases with m = 6; m <= 5 all run, and m >= 7 get a quarter
: "${FAMILY_BUDGET:=20}"        # for each other family and the sweep over Q, and for one case of them
: "${SWEEP_THREADS:=2}"
: "${RESUME:=no}"               # yes keeps the cases of the last sweep
: "${RUNS:=5}"                  # for a median
: "${PATIENCE:=20}"             # a run is not repeated once this much is used
: "${RUN_LIMIT:=600}"           # for one run of ours
: "${PEER_LIMITS:=msolve=200,singular=20,rings=10}"
: "${PROGRAMS:=}"               # sizes in place of each race's own, such as 3x2,4x4
: "${JMH:=-wi 3 -i 3 -w 800ms -r 500ms}"
: "${EXACTSDP:=./exactsdp}"

set -uo pipefail
experiment=$(basename "$(cd "$(dirname "$0")" && pwd)")
cd "$(dirname "$0")/../.." || exit 2
here=$OUT/$experiment
record=$here/record.txt
store=target/sweep/$experiment
failed=0

# Runs exactsdp, and records the command and how it ended. A failure does not stop later steps.
run() {
  local started=$SECONDS status=0
  printf '%q ' ./exactsdp "$@" | sed 's/\\,/,/g; s/ $//' | tee -a "$record" >&2
  echo >&2
  "$EXACTSDP" "$@" || status=$?
  echo "  # $((SECONDS - started)) s, exit status $status" >>"$record"
  ((status == 130)) && exit 130
  ((status == 0)) || failed=1
  return $status
}

# measure [VARIABLE=VALUE...] COMMAND...: a command of the experiment's own, which prints its CSV.
measure() {
  echo "$*" >>"$record"
  env "$@" >"$here/$experiment.csv" || failed=1
}

# figure NAME KIND CSV... [OPTION...]
figure() {
  local name=$1 kind=$2 format outs=()
  shift 2
  for format in $FORMATS; do outs+=(--out "$here/$name.$format"); done
  run plot "$@" --figure "$kind" "${outs[@]}"
}

sweep() {
  run degrees --seed "$SEED" --threads "$SWEEP_THREADS" --time-limit "$CASE_LIMIT" \
    --store "$store" "$@"
}

# Prints the range of m from 2 to the argument, or to MAX_M if that is less.
up_to() { echo "2..$((MAX_M < $1 ? MAX_M : $1))"; }

# race KIND EXPERIMENT [OPTION...], with a figure of that kind
race() {
  local kind=$1
  shift
  [[ -n $PROGRAMS && $* != *--programs* ]] && set -- "$@" --programs "$PROGRAMS"
  run race "$@" --seed "$SEED" --runs "$RUNS" --patience "$PATIENCE" --time-limit "$RUN_LIMIT" \
    --csv "$here/$experiment.csv"
  figure "$experiment" "$kind" "$here/$experiment.csv"
}

describe_machine() {
  local processor
  processor=$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo 2>/dev/null | head -n 1)
  echo "# date: $(date -u +%F)"
  echo "# commit: $(git rev-parse --short HEAD 2>/dev/null || echo unknown)"
  echo "# JDK: $("${JAVA_HOME:+$JAVA_HOME/bin/}java" -version 2>&1 | grep -m 1 Runtime)"
  echo "# processor: ${processor:-$(sysctl -n machdep.cpu.brand_string)}, $(getconf _NPROCESSORS_ONLN) cores"
  echo "# seed: $SEED"
  [[ -z ${EXACTSDP_JAVA_OPTS:-} ]] || echo "# EXACTSDP_JAVA_OPTS=$EXACTSDP_JAVA_OPTS"
}

mkdir -p "$here" && "$EXACTSDP" --version >/dev/null || exit
[[ $RESUME == yes ]] || rm -rf "${store:?}"
describe_machine >"$record"
trap 'exit $(($? ? $? : failed))' EXIT
