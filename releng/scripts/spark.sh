# shellcheck shell=bash
# How ./build makes the integration with Apache Spark. The caller sets $root, $products, $scratch, $jdk and $maven.

submit_jar=${root:?}/target/spark/centerpath-spark.jar

# Maven's jars in jars/ and a file RELEASE are all that Spark needs of a home. Takes options for Maven.
fetch_spark() {
  [[ -d ${spark_home:?}/jars ]] && return
  [[ -z ${SPARK_HOME-} ]] || die "SPARK_HOME is $SPARK_HOME, which has no jars/: correct it, or unset it to fetch Spark"
  say "fetching Apache Spark ${spark_version:?}, some 230 MB, into $spark_home"
  cat >"${scratch:?}/pom.xml" <<END
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.centerpath</groupId><artifactId>spark-jars</artifactId><version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>$spark_version</version>
    </dependency>
  </dependencies>
</project>
END
  # The folder gets its name only when it is complete.
  rm -rf "$spark_home/incomplete"
  (cd "$scratch" && "${maven:?}" --batch-mode --quiet "$@" \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
    "-DoutputDirectory=$spark_home/incomplete") >"$scratch/fetch.log" 2>&1 ||
    die "could not fetch Spark $spark_version; check the network and ~/.m2/settings.xml:"$'\n'"$(head "$scratch/fetch.log")"
  rm "$scratch/pom.xml"
  : >"$spark_home/RELEASE"
  mv "$spark_home/incomplete" "$spark_home/jars"
}

# Compiles the integration against the product, puts it into the product's lib/, and merges the jar for spark-submit.
build_spark() {
  local sources=$root/integrations/spark/src/main plugins=${products:?}/../repository/plugins
  local integration=$scratch/org.centerpath.spark.jar fingerprint install
  find_spark
  fetch_spark "$@"
  fingerprint=$(spark_fingerprint)
  "${jdk?}javac" --release 17 -g -encoding UTF-8 -nowarn -proc:none -cp "$spark_home/jars/*:$plugins/*" \
    -d "$scratch/spark" "$sources"/java/org/centerpath/spark/{,internal/}*.java
  "${jdk}jar" --create --file "$integration" -C "$scratch/spark" . -C "$sources/resources" .
  while IFS= read -r install; do
    install=${install%/lib/spark.sh}
    cp "$integration" "$install/lib/incomplete.jar"
    mv "$install/lib/incomplete.jar" "$install/lib/${integration##*/}"
    [[ -f $scratch/submit.jar ]] ||
      "${jdk}java" "$root/releng/spark/src/org/centerpath/submit/SubmitJar.java" "$install" "$scratch/submit.jar"
  done < <(find "$products" -path '*/lib/spark.sh')
  mkdir -p "${submit_jar%/*}"
  mv "$scratch/submit.jar" "$submit_jar"
  echo "$fingerprint" >"$products/spark.cksum"
  echo "Made $submit_jar"
}
