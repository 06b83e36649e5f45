# What the scripts at the top of the checkout share. The caller sets $top to the checkout.

build=$top/.build
maven_version=3.9.16

fail() {
  echo "tonebench: $*" >&2
  exit 2
}

# One build at a time in a checkout, where the system can see to that.
lock_build() {
  mkdir -p "$build" || fail "cannot build, because $top cannot be written to"
  exec 9>"$build/lock"
  if command -v flock >/dev/null; then flock 9; fi
}

# Runs Maven in the checkout. Tycho needs 3.9, so an older Maven is made to fetch that first.
maven() {
  local mvn=$build/apache-maven-$maven_version/bin/mvn
  if [ ! -x "$mvn" ]; then
    command -v mvn >/dev/null || fail "building needs JDK 17 and Maven 3.8 or later"
    case $(cd / && mvn -B --version) in
      *"Apache Maven 3."[0-8].*) fetch_maven || return ;;
      *) mvn=mvn ;;
    esac
  fi
  (cd "$top" && "$mvn" -B --no-transfer-progress "$@" </dev/null 9>&-)
}

# Outside the checkout, because the older Maven rejects .mvn/maven.config.
fetch_maven() {
  local scratch
  scratch=$(mktemp -d)
  (cd "$scratch" && mvn -B -q dependency:copy -DoutputDirectory=. \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" </dev/null &&
    tar xzf apache-maven-*.tar.gz && mv "apache-maven-$maven_version" "$build/")
  local status=$?
  rm -rf "$scratch"
  return $status
}

# Reads Maven's output, and names each module as it begins.
show_progress() {
  local line
  while IFS= read -r line; do
    if [[ $line =~ Building\ (\[bundle\]\ )?(.*)\ [0-9.]+-SNAPSHOT\ +(\[[0-9]+/[0-9]+\]) ]]; then
      echo "  ${BASH_REMATCH[3]} ${BASH_REMATCH[2]}" >&2
    fi
  done
}

# Changes whenever anything that goes into the product does.
# Reading it all would delay every command, so the sum is kept until a file or a folder changes.
fingerprint() (
  cd "$top" || return
  kept=$build/fingerprint
  if [ -s "$kept" ] && [ -z "$(find_sources -cnewer "$kept" -print -quit)" ]; then
    echo "$(<"$kept")"
    return
  fi
  # The kept sum is dated from before the reading, so a change during it is seen next time.
  began=$kept.$$.began
  { mkdir -p "$build" && : >"$began"; } 2>/dev/null || true
  sum=$(find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum) || return
  { echo "$sum" >"$kept.$$" && touch -r "$began" "$kept.$$" && mv -f "$kept.$$" "$kept"; } 2>/dev/null || true
  rm -f "$began" "$kept.$$"
  echo "$sum"
)

find_sources() {
  find pom.xml .mvn bundles features releng targetplatform examples README.md docs \
    \( -name target -o -name src-gen -o -name test -o -name '*.tests' -o -name '.?*' ! -name .mvn \) \
    -prune -o "$@"
}

# keep PART FINGERPRINT copies what was built out of reach of the next `mvn clean`.
keep() {
  local from=$top/releng/org.tonebench.commandline/target/tonebench
  if [ "$1" = workbench ]; then
    from=$top/releng/org.tonebench.product/target/products/tonebench/linux/gtk/x86_64
    if [ "$(uname)" = Darwin ]; then
      from=${from%/linux/*}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse
    fi
  else
    rm -rf "$build/cache"
  fi
  rm -rf "${build:?}/$1" "$build/$1.stamp"
  cp -R "$from" "$build/$1"
  echo "$2" >"$build/$1.stamp"
}
