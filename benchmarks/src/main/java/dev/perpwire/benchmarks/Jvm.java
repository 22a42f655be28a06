package dev.perpwire.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.perpwire.Exchange;
import dev.perpwire.wire.ApiRequest;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A fresh JVM with the class path of a user's program: the client's jars, and none of the peers'.
 */
final class Jvm implements AutoCloseable {
  private static final String CLASS_PATH =
      Stream.of(
              Jvm.class,
              Exchange.class,
              ApiRequest.class,
              retrofit2.Retrofit.class,
              okhttp3.OkHttpClient.class,
              okio.Buffer.class,
              kotlin.Unit.class,
              com.google.gson.Gson.class,
              org.bouncycastle.math.ec.ECPoint.class,
              org.slf4j.Logger.class,
              org.slf4j.nop.NOPServiceProvider.class)
          .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
          .map(location -> Path.of(URI.create(location)).toString())
          .collect(joining(File.pathSeparator));

  private final Process process;
  private final BufferedReader output;

  Jvm(List<String> flags, Map<String, String> environment, Class<?> main, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(tool("java"));
    command.addAll(flags);
    command.addAll(List.of("-cp", CLASS_PATH, main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    process = builder.start();
    output = process.inputReader(UTF_8);
  }

  /** A program of the JDK that is running. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  String nextLine() throws IOException {
    String line = output.readLine();
    if (line == null) {
      throw new IOException("The child JVM ended without its result");
    }
    return line;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
