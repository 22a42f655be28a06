package dev.perpwire.drift;

/** One line of the report. With the verdict {@code FITS} it is only a note. */
record Finding(Verdict verdict, String text) {
  String labelled() {
    return verdict.isDrift() ? verdict.label() + ": " + text : text;
  }
}
