package dev.perpwire.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.redis.TestRedis;
import dev.perpwire.sandbox.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/**
 * A Java block of the docs. It is either a whole program, or statements that may use {@code
 * baseUrl}, {@code credentials}, {@code exchange} and {@code symbol}. Those are ACE's, unless the
 * fence names venues, as in {@code ```java DOEX EDGEX_V2}. Statements that use {@code redisUrl} get
 * a Redis server of their own.
 *
 * @param needsPosition whether the fence says {@code holding}: see {@link ExitRecipeTest}
 */
record Snippet(String where, Venue venue, boolean needsPosition, String code) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java([ \\w]*)\\n(.*?)^```");
  private static final Pattern PROGRAM = Pattern.compile("(?m)^public class (\\w+)");

  static List<Snippet> all() throws IOException {
    List<Snippet> snippets = new ArrayList<>();
    for (Path page : Docs.pages()) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        long line = text.substring(0, block.start()).lines().count() + 1;
        String where = page.getFileName() + ":" + line;
        String venues = block.group(1).replace("holding", "").strip();
        for (String venue : (venues.isEmpty() ? "ACE" : venues).split(" ", -1)) {
          snippets.add(
              new Snippet(
                  where, Venue.valueOf(venue), block.group(1).contains("holding"), block.group(2)));
        }
      }
    }
    return snippets;
  }

  boolean isProgram() {
    return PROGRAM.matcher(code).find();
  }

  /** Compiles it into {@code folder}, and returns the name of its class. */
  String compile(Path folder) throws IOException {
    Matcher program = PROGRAM.matcher(code);
    String name = program.find() ? program.group(1) : "Statements";
    Path source = Files.writeString(folder.resolve(name + ".java"), isProgram() ? code : wrapped());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none",
      "-Werror",
      "-Xlint:deprecation",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      source.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    return name;
  }

  boolean needsRedis() {
    return code.contains("redisUrl");
  }

  Exchange connect(Sandbox sandbox) {
    return Exchange.builder(venue).baseUrl(sandbox.baseUrl()).credentials(keys(sandbox)).build();
  }

  /** Runs statements that were compiled into {@code folder}. */
  void run(Path folder, Sandbox sandbox, Exchange exchange) throws Exception {
    try (URLClassLoader loader =
            new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        TestRedis redis = needsRedis() ? new TestRedis() : null) {
      loader.setDefaultAssertionStatus(true);
      Class<?> statements = loader.loadClass("Statements");
      statements.getField("redisUrl").set(null, redis == null ? null : redis.url());
      statements
          .getMethod("run", String.class, Credentials.class, Exchange.class, String.class)
          .invoke(null, sandbox.baseUrl(), keys(sandbox), exchange, sandbox.symbol());
    }
  }

  private Credentials keys(Sandbox sandbox) {
    return Credentials.fromEnv(venue, sandbox.environment());
  }

  private String wrapped() {
    Map<Boolean, String> parts =
        code.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    return """
    import dev.perpwire.*;
    import java.math.*;
    import java.time.*;
    import java.util.*;
    import java.util.concurrent.*;
    %s
    public class Statements {
      public static String redisUrl;
      public static void run(String baseUrl, Credentials credentials, Exchange exchange, String symbol)
          throws Exception {
        new Object() {
          void run() throws Exception {
    %s
          }
        }.run();
      }
    }
    """
        .formatted(parts.get(true), parts.get(false));
  }

  @Override
  public String toString() {
    return where + " on " + venue;
  }
}
