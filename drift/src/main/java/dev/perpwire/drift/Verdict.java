package dev.perpwire.drift;

import java.util.Locale;

/** What was found, mildest first. */
enum Verdict {
  FITS,
  SKIPPED,
  COULD_NOT_CHECK,
  NEW_FIELD,
  NEW_MESSAGE,
  NEW_ENUM_VALUE,
  WRONG_TYPE,
  GONE;

  boolean isDrift() {
    return compareTo(NEW_FIELD) >= 0;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
