# shellcheck shell=bash
# What the start script adds for a command with --spark. It sets $install, $class_path and $defaults.

add_spark() {
  local integration=${install:?}/lib/org.centerpath.spark.jar core=("${SPARK_HOME-}"/jars/spark-core_2.13-*.jar)
  [[ -n ${SPARK_HOME-} ]] || fail '--spark needs Apache Spark 4, and SPARK_HOME is not set' \
    'Set it to the folder of the Spark that your cluster runs, which holds jars/.'
  [[ -f ${core[0]} ]] ||
    fail "SPARK_HOME is $SPARK_HOME, which has no jars/spark-core_2.13-*.jar: --spark needs Apache Spark 4"
  [[ -f $integration ]] || fail "$integration is missing: in a checkout, ./build spark adds it"

  # Otherwise Spark looks for this machine's public address as it starts, even if it will not use it.
  if [[ " $* " =~ \ --spark[\ =](local|spark://(127\.0\.0\.1|localhost):) ]]; then
    export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}
  fi
  # These jars travel to the executors. Spark's go first, since it needs its own versions of the libraries that we share.
  export CENTERPATH_SPARK_JARS=$class_path:$integration SPARK_CONF_DIR=${SPARK_CONF_DIR:-$SPARK_HOME/conf}
  class_path="$SPARK_CONF_DIR:$SPARK_HOME/jars/*:$CENTERPATH_SPARK_JARS"
  defaults+=("@$install/lib/spark-options.txt")
}
