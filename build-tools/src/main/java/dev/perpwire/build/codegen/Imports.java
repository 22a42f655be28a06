package dev.perpwire.build.codegen;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Shortens the qualified names in one generated file and lists the imports that this needs. */
final class Imports {
  private static final Pattern QUALIFIED = Pattern.compile("\\b((?:[a-z]+\\.)+)([A-Z]\\w*)");

  private final String ownPrefix;
  private final Set<String> names = new TreeSet<>();

  Imports(String ownPackage) {
    ownPrefix = ownPackage + ".";
  }

  String shorten(String code) {
    return QUALIFIED
        .matcher(code)
        .replaceAll(name -> {
          if (!name.group(1).equals(ownPrefix)) {
            names.add(name.group());
          }
          return name.group(2);
        });
  }

  List<String> names() {
    return List.copyOf(names);
  }
}
