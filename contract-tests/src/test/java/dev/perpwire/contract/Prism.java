package dev.perpwire.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Credentials;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.virtual.VirtualPlatform;
import dev.perpwire.virtual.VirtualProcess;
import dev.perpwire.virtual.VirtualTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** A Prism process that validates requests and replies against one document. */
final class Prism implements AutoCloseable {
  private static final Pattern LISTENING = Pattern.compile("listening on (http://[0-9.:]+)\\s");
  private static final Duration START_LIMIT = Duration.ofMinutes(2);

  /** A reply as Prism sent it. Violations are "" if there were none. */
  record Verdict(int status, String violations, String body) {}

  private final Venue venue;
  private final Path log;
  private final Process process;
  private final List<Verdict> verdicts = new CopyOnWriteArrayList<>();

  private Prism(Venue venue, Path folder, String mode, String... upstream) throws IOException {
    this.venue = venue;
    Path program =
        Path.of(System.getProperty("prism.folder", "npm"))
            .resolve("node_modules/@stoplight/prism-cli/dist/index.js");
    assertThat(program).as("Prism, which `mvn verify` installs").exists();
    Path document = folder.resolve(venue + ".json");
    Files.writeString(document, Spec.of(venue).document().toString());
    log = folder.resolve(venue + ".log");
    List<String> command =
        new ArrayList<>(List.of("node", program.toString(), mode, document.toString()));
    command.addAll(List.of(upstream));
    command.addAll(List.of("--errors", "-h", "127.0.0.1", "-p", "0"));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy"));
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Answers from the document's examples. Returns before it listens, so several start at once. */
  static Prism mock(Venue venue, Path folder) throws IOException {
    return new Prism(venue, folder, "mock");
  }

  static Prism proxy(Venue venue, Path folder, String upstream) throws IOException {
    return new Prism(venue, folder, "proxy", upstream);
  }

  /** A client whose signed requests pass through {@code onTheWire}. */
  AnyClient client(Credentials credentials, UnaryOperator<Request> onTheWire) {
    OkHttpClient watched =
        new OkHttpClient.Builder()
            .connectionSpecs(List.of(ConnectionSpec.CLEARTEXT))
            .addNetworkInterceptor(chain -> note(chain.proceed(onTheWire.apply(chain.request()))))
            .build();
    verdicts.clear();
    VirtualProcess process = new VirtualProcess(new VirtualTime(Instant.now(), Duration.ofDays(1)));
    return new AnyClient(
        venue,
        AnyClient.builder(venue)
            .baseUrl(baseUrl())
            .credentials(credentials)
            .httpClient(watched)
            .timeout(Duration.ofMinutes(1))
            .resolveTimeout(Duration.ZERO)
            .platform(VirtualPlatform.overOkHttp(process))
            .rateBudget(RateBudget.unlimited()),
        process::join);
  }

  /** Every reply to the newest client. */
  List<Verdict> verdicts() {
    return verdicts;
  }

  Verdict last() {
    return verdicts.getLast();
  }

  /** Runs calls and asserts that Prism objected to none, also when a call fails. */
  void assertAccepts(Runnable calls) {
    try {
      calls.run();
    } finally {
      assertThat(verdicts)
          .isNotEmpty()
          .allSatisfy(verdict -> {
            assertThat(verdict.violations()).isEmpty();
            assertThat(verdict.status()).isEqualTo(200);
          });
    }
  }

  private Response note(Response response) throws IOException {
    String body = response.peekBody(Long.MAX_VALUE).string();
    verdicts.add(new Verdict(response.code(), violationsIn(response), body));
    return response;
  }

  /** Deprecated parameters are sent on purpose, so the warning about them is no violation. */
  private static String violationsIn(Response response) {
    String listed = response.header("sl-violations", "[]");
    if (!listed.startsWith("[")) {
      return listed; // Prism cuts a long list short, and says so first.
    }
    return Json.objects(JsonParser.parseString(listed)).stream()
        .filter(violation -> !Json.text(violation, "code").equals("deprecated"))
        .map(JsonObject::toString)
        .collect(Collectors.joining("\n"));
  }

  private String baseUrl() {
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    try {
      while (true) {
        String output = new String(Files.readAllBytes(log), UTF_8);
        Matcher listening = LISTENING.matcher(output);
        if (listening.find()) {
          return listening.group(1);
        }
        if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
          throw new IllegalStateException("Prism did not start:\n" + Files.readString(log));
        }
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
