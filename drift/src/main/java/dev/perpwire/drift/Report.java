package dev.perpwire.drift;

import static java.util.Comparator.naturalOrder;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The findings by operation id or stream message, in the document's order. */
record Report(Map<String, List<Finding>> findings) {
  static final int ALL_FIT = 0;
  static final int DRIFT = 1;
  static final int INCOMPLETE = 2;

  /** The gravest of each operation's findings. */
  static Verdict verdictOf(List<Finding> findings) {
    return findings.stream().map(Finding::verdict).max(naturalOrder()).orElse(Verdict.FITS);
  }

  int exitStatus() {
    if (count(Verdict::isDrift) > 0) {
      return DRIFT;
    }
    return count(Verdict.COULD_NOT_CHECK::equals) > 0 ? INCOMPLETE : ALL_FIT;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    findings.forEach((operation, found) -> {
      text.append("%-16s %s\n".formatted(verdictOf(found).label(), operation));
      for (Finding finding : found) {
        text.append(" ".repeat(19)).append(finding.labelled()).append('\n');
      }
    });
    return text
        + "\n%s fit, %s drifted, %s could not be checked, %s skipped\n"
            .formatted(
                count(Verdict.FITS::equals),
                count(Verdict::isDrift),
                count(Verdict.COULD_NOT_CHECK::equals),
                count(Verdict.SKIPPED::equals));
  }

  JsonObject json() {
    JsonArray checks = new JsonArray();
    findings.forEach((name, found) -> {
      JsonArray texts = new JsonArray();
      found.forEach(finding -> texts.add(finding.labelled()));
      JsonObject check = new JsonObject();
      check.addProperty("name", name);
      check.addProperty("verdict", verdictOf(found).name());
      check.add("findings", texts);
      checks.add(check);
    });
    JsonObject json = new JsonObject();
    json.addProperty("passed", exitStatus() == ALL_FIT);
    json.add("checks", checks);
    return json;
  }

  private long count(Predicate<Verdict> wanted) {
    return findings.values().stream().map(Report::verdictOf).filter(wanted).count();
  }
}
