# shellcheck shell=bash
# What ./build makes of an assembled product: archives, an update site, the Maven library and the API baseline.
# The caller sets $root, $products, $scratch, $jdk and $maven.

version=$(product_version)
dist=${root:?}/target/dist
library=$root/target/library

# Adds the manual, the examples and the staged library to a copy of the product.
add_manual() {
  cp -R "$root/README.md" "$root/docs" "$root/examples" "$library" "$1/"
  rm -rf "$1"/examples/*/target
}

# Lets Finder open the application, and puts the start script where a terminal finds it.
add_macos_launcher() {
  local contents=$1/Centerpath.app/Contents
  sed "s/@VERSION@/$version/" "$root/releng/macos/Info.plist" >"$contents/Info.plist"
  mkdir -p "$contents/MacOS"
  ln -s ../Eclipse/centerpath "$contents/MacOS/centerpath"
  ln -s Centerpath.app/Contents/Eclipse/centerpath "$1/centerpath"
  ln -s Centerpath.app/Contents/Eclipse/centerpath-cbc "$1/centerpath-cbc"
}

# Packs the product in a folder named OS/WS/ARCH.
archive_product() {
  local name=centerpath-$version arch=${1##*/} stage=${scratch:?}/stage
  mkdir "$stage"
  cp -R "$1" "$stage/$name"
  add_manual "$stage/$name"
  # p2 remembers the folders that the build installed from.
  find "$stage" -path '*/p2/*' -name '*.repository.prefs' -delete
  chmod -R a+rX,go-w "$stage"
  case $1 in
    */win32/win32/"$arch")
      rm "$stage/$name"/centerpath{,-cbc}
      "${jdk?}jar" --create --no-manifest --file "$dist/$name-windows-$arch.zip" -C "$stage" "$name"
      ;;
    */macosx/cocoa/"$arch")
      add_macos_launcher "$stage/$name"
      tar_product "$stage" "$name" "macos-$arch"
      ;;
    *) tar_product "$stage" "$name" "linux-$arch" ;;
  esac
  rm -rf "$stage"
}

tar_product() {
  tar --create --gzip --owner=0 --group=0 --numeric-owner --exclude='centerpath*.cmd' --file "$dist/$2-$3.tar.gz" -C "$1" "$2"
}

make_dist() {
  local product
  rm -rf "$dist"
  mkdir -p "$dist"
  for product in "${products:?}"/org.centerpath.product/*/*/*; do
    archive_product "$product"
  done
  cp -R "$products/../repository" "$dist/site"
  cp "${submit_jar:?}" "$dist/centerpath-spark-$version.jar"
  echo "In $dist:"
  ls "$dist"
}

# Takes options for Maven, which fetches the ojAlgo that the integration is compiled against.
stage_library() {
  local ojalgo
  ojalgo=$(sed -n 's/.*<ojalgo.version>\(.*\)<.*/\1/p' "$root/integrations/ojalgo/pom.xml")
  (cd "$scratch" && "${maven:?}" --batch-mode --quiet "$@" org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.ojalgo:ojalgo:$ojalgo" "-DoutputDirectory=$scratch") >"$scratch/fetch.log" 2>&1 ||
    die "could not fetch ojAlgo $ojalgo:"$'\n'"$(head "$scratch/fetch.log")"
  rm -rf "$library"
  mkdir -p "$library"
  "${jdk}javac" -encoding UTF-8 -d "$scratch/classes" "$root"/releng/library/src/org/centerpath/library/[[:upper:]]*.java
  "${jdk}java" -cp "$scratch/classes" org.centerpath.library.Library "$root" "$library" "$version" "$scratch" "$ojalgo"
}

record_api() {
  "${jdk}javac" -encoding UTF-8 -proc:none -cp "$products/../repository/plugins/*" -d "$scratch/classes" \
    "$root"/releng/org.centerpath.product.tests/src/org/centerpath/product/tests/{Api,UnsignedLoader}.java
  "${jdk}java" -cp "$scratch/classes" org.centerpath.product.tests.Api "$root"
}
