# shellcheck shell=bash
# The compatibility gates. Each prints the breaks that it finds, and then fails.
build .ci/gates dependency:copy-dependencies -DoutputDirectory="${scratch:?}/tools"
javac -Xlint:all,-path,-rawtypes -Werror -proc:none -cp "$scratch/tools/*" -d "$scratch/gates" .ci/gates/*.java

tool() { java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$scratch/gates:$scratch/tools/*" "$@"; }

# export_baseline DIR: the last release's files.
export_baseline() {
  local baseline
  baseline=$(<.ci/baseline)
  git cat-file -e "$baseline^{commit}" || fail "the baseline $baseline is not in this clone. Is it shallow?"
  mkdir "$1"
  git archive "$baseline" | tar --extract --directory "$1"
}

# The artifacts with a public API. They go by id, since a module's folder may differ between releases.
published=(perpwire-generated perpwire perpwire-sandbox perpwire-redis)

# build_jars DIR ARGUMENT...: builds what the gates compare.
build_jars() { build "$1" -Dquick -pl "$(printf ':%s\n' "${published[@]}" | paste -sd ,)" -am package "${@:2}"; }

# jars_of DIR: the published jars of a built project, joined as japicmp takes them.
jars_of() {
  local artifact found jars=() IFS=';'
  for artifact in "${published[@]}"; do
    found=("$1"/*/target/"$artifact"-[0-9]*.jar)
    if [[ ${#found[@]} != 1 || ! -f ${found[0]} ]]; then
      echo "Expected one jar of $artifact in $1." >&2
      return 1
    fi
    jars+=("${found[0]}")
  done
  echo "${jars[*]}"
}

# java_gate OLD NEW: two built projects. With --only-incompatible, japicmp would overlook source breaks.
java_gate() {
  local old new
  old=$(jars_of "$1") && new=$(jars_of "$2") || return
  tool japicmp.JApiCmp --old "$old" --new "$new" \
    --exclude 'dev.perpwire.internal;dev.perpwire.sandbox.internal;@dev.perpwire.internal.wire.Internal' \
    --error-on-binary-incompatibility --error-on-source-incompatibility \
    --ignore-missing-classes --only-modified --no-annotations --report-only-filename
}

# document_gate OLD NEW: two folders of bundled documents.
document_gate() { tool Gate "$1" "$2"; }

# spec_gates OLD NEW: two built projects.
spec_gates() {
  local format status=0
  for format in openapi asyncapi; do
    echo "$format:"
    document_gate "$1/spec/target/$format" "$2/spec/target/$format" || status=1
  done
  return $status
}
