# shellcheck shell=bash
# What ./build and ./centerpath share: where the product is, whether it is current, and the build lock.
# The caller sets $root to the checkout.

products=${root:?}/releng/org.centerpath.product/target/products
stamp=$products/sources.cksum
downloads=${XDG_CACHE_HOME:-${HOME:-$root/.mvn}/.cache}/centerpath

# As in the product's start script: in an ASCII locale, Maven could not name a checkout in a folder such as größe/.
if [[ $OSTYPE != darwin* && $root == *[![:ascii:]]* && $(locale charmap 2>&1) =~ ANSI_X3|ASCII|\  ]]; then
  export LC_ALL=C.UTF-8
fi 2>/dev/null

say() { printf 'centerpath: %s\n' "$*" >&2; }

die() {
  say "$@"
  exit 1
}

product_version() {
  sed -n 's/.* version="\([0-9.]*\)" type="features".*/\1/p' "$root/releng/org.centerpath.product/centerpath.product"
}

# Applies find's tests and actions to all that the product is built from.
find_sources() (
  cd "$root" &&
    exec find pom.xml LICENSE README.md centerpath-cbc .mvn bundles docs examples features releng targetplatform \
      tests/org.centerpath.testkit \( -name target -o -name src-gen -o -name bin -o -name '.?*' ! -name .mvn \
      -o -name pom.tycho -o -name api.txt \) -prune -o "$@"
)

# A checksum of the sources' names and contents. Unlike file times, it survives a copy of the checkout.
fingerprint() (
  cd "$root" && find_sources -type f -print | LC_ALL=C sort | tr '\n' '\0' | xargs -0 cksum | cksum
)

# The checksum takes longer than a small solve. So it is skipped if no file or folder has changed since it last agreed.
product_is_current() {
  local built
  [[ -f $stamp ]] || return
  [[ $stamp.agreed -nt $stamp && -z $(find_sources -cnewer "$stamp.agreed" -print -quit) ]] && return
  : 2>/dev/null >"$stamp.$$"
  if read -r built <"$stamp" && [[ $built == "$(fingerprint)" ]]; then
    mv -f "$stamp.$$" "$stamp.agreed" 2>/dev/null || true
  else
    rm -f "$stamp.$$"
    return 1
  fi
}

# Sets spark_home to the user's own Spark, or else to the place for the jars of the version that the tests use.
find_spark() {
  spark_version=$(sed -n 's/.*<spark.version>\(.*\)<.*/\1/p' "$root/integrations/spark/pom.xml")
  spark_home=${SPARK_HOME:-$downloads/spark-$spark_version}
}

spark_fingerprint() (
  cd "$root" && find integrations/spark/src/main -type f -exec cksum {} + | LC_ALL=C sort | cksum
)

# Whether Spark is there, and the product holds today's integration. A build of the product removes that with its stamp.
spark_is_current() {
  find_spark
  [[ -d $spark_home/jars && -f $products/spark.cksum && $(<"$products/spark.cksum") == "$(spark_fingerprint)" ]]
}

# Takes the checkout's build lock on descriptor 9. The system releases it when the script ends, however it ends.
lock_checkout() {
  exec 9<"$root/.mvn"
  if ! lock_descriptor now; then
    say "waiting for another build in this checkout"
    lock_descriptor wait
  fi
}

# macOS has no flock command, but it has Perl.
lock_descriptor() {
  if command -v flock >/dev/null; then
    if [[ $1 == now ]]; then flock -n 9; else flock 9; fi
  else
    perl -MFcntl=:flock -e 'exit !flock(STDIN, LOCK_EX | ($ARGV[0] eq "now" ? LOCK_NB : 0))' "$1" <&9
  fi
}
