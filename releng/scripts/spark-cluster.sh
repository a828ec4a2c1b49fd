# shellcheck shell=bash
# A standalone Spark cluster on free ports of 127.0.0.1, made of the jars that ./build spark fetches. The caller sets
# $root and has read checkout.sh. However the script ends, the processes that it started and $scratch go with it.

# How long any one condition may take on a machine under load.
readonly PATIENCE_SECONDS=300

# Builds what is missing, and sets centerpath, java and scratch. No setting of the user's own Spark applies.
prepare_cluster() {
  unset "${!SPARK_@}" CENTERPATH_DROPINS
  { product_is_current && spark_is_current; } || "${root:?}/build" spark >&2
  find_spark
  centerpath=${products:?}/org.centerpath.product/linux/gtk/$HOSTTYPE/centerpath
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  scratch=$(mktemp -d)
  trap stop_cluster EXIT
  trap 'exit 130' INT TERM HUP
  export SPARK_HOME=${spark_home:?} SPARK_SCALA_VERSION=2.13 SPARK_CONF_DIR=$scratch/conf SPARK_LOCAL_DIRS=$scratch/local
  export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 XDG_CACHE_HOME=$scratch/cache XDG_DATA_HOME=$scratch/data
  mkdir "$SPARK_CONF_DIR" "$SPARK_LOCAL_DIRS"
}

# Waits until a command succeeds, as long as the process with the given id lives.
await() {
  local what=$1 process=$2 deadline=$((SECONDS + PATIENCE_SECONDS))
  until "${@:3}"; do
    if ((SECONDS > deadline)) || ! kill -0 "$process" 2>/dev/null; then
      "${@:3}" || die "gave up waiting for $what:"$'\n'"$(tail -n 5 "$scratch"/*.log)"
    fi
    sleep 0.1
  done
}

# Starts a master or a worker in the background, with its log in NAME.log.
start_daemon() {
  : >"$scratch/$1.log"
  "$java" -Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dspark.master.rest.enabled=false -cp "$SPARK_HOME/jars/*" \
    "org.apache.spark.deploy.$2" --host 127.0.0.1 --port 0 --webui-port 0 "${@:3}" >>"$scratch/$1.log" 2>&1 </dev/null &
}

# Starts a master and this many workers of one core. Sets master to its URL, and workers to their process ids.
start_cluster() {
  local k process
  start_daemon master master.Master
  process=$!
  await 'the master' "$process" grep -q 'New state: ALIVE' "$scratch/master.log"
  master=$(grep -o -m 1 'spark://127\.0\.0\.1:[0-9]*' "$scratch/master.log")
  workers=()
  for ((k = 0; k < $1; k++)); do
    start_daemon "worker$k" worker.Worker --cores 1 --memory 2g --work-dir "$scratch/work$k" "$master"
    workers+=($!)
  done
  for k in "${!workers[@]}"; do
    await "worker $k" "${workers[k]}" grep -q 'Successfully registered' "$scratch/worker$k.log"
  done
}

# The ids of a process's children. A worker's are its executors.
children_of() { cat /proc/"$1"/task/*/children 2>/dev/null || pgrep -P "$1" || true; }

# A process is stopped first, so that it starts no child after they were listed.
kill_with_children() {
  kill -STOP "$1" 2>/dev/null || return 0
  # shellcheck disable=SC2046
  kill -KILL $(children_of "$1") "$1" 2>/dev/null || true
}

stop_cluster() {
  local process
  for process in $(jobs -p); do kill_with_children "$process"; done
  wait
  rm -rf "$scratch"
} 2>/dev/null
