# shellcheck shell=bash
# The compatibility gates. Each prints the breaks that it finds, and then fails.
build .ci/gates dependency:copy-dependencies -DoutputDirectory="${scratch:?}/tools"

tool() { java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$scratch/tools/*" "$@"; }

# published DIR: its modules with a public API. An older release may lack some of them.
published() {
  for module in generated-client customizations contract-tests redis; do
    [[ ! -d $1/$module ]] || echo "$module"
  done
}

# build_jars DIR ARGUMENT...: builds what the gates compare.
build_jars() { build "$1" -Dquick -pl "$(published "$1" | paste -sd ,)" -am "${@:2}" package; }

jars_of() { published "$1" | xargs -I{} find "$1/{}/target" -maxdepth 1 -name '*.jar' | paste -sd ';'; }

# java_gate OLD NEW: two built projects. With --only-incompatible, japicmp would overlook source breaks.
java_gate() {
  tool japicmp.JApiCmp --old "$(jars_of "$1")" --new "$(jars_of "$2")" \
    --exclude 'dev.perpwire.internal;dev.perpwire.sandbox.internal;@dev.perpwire.internal.wire.Internal' \
    --error-on-binary-incompatibility --error-on-source-incompatibility \
    --ignore-missing-classes --only-modified --no-annotations --report-only-filename
}

# document_gate OLD NEW: two folders of bundled documents.
document_gate() { tool .ci/gates/DocumentGate.java "$1" "$2"; }

# stream_gate OLD NEW: two folders of bundled AsyncAPI documents. A release without any promised none.
stream_gate() { [[ ! -e $1 ]] || tool .ci/gates/StreamGate.java "$1" "$2"; }
