package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SandboxMainTest {
  private static final String BASE_URL = "PERPWIRE_EDGEX_V2_BASE_URL";

  @Test
  void printsTheCredentialsThenTheAddressOfARunningVenue() throws Exception {
    Process process = launch("edgex-v2");
    try (BufferedReader output = process.inputReader();
        Sandbox twin = Sandbox.start(SandboxVenue.EDGEX_V2)) {
      Map<String, String> printed = new HashMap<>();
      while (!printed.containsKey(BASE_URL)) {
        String[] variable = output.readLine().split("=", 2);
        printed.put(variable[0], variable[1]);
      }
      URI time = URI.create(printed.remove(BASE_URL) + "/api/v2/public/meta/getServerTime");

      assertThat(printed).isEqualTo(twin.environment());
      assertThat(
              HttpClient.newHttpClient()
                  .send(HttpRequest.newBuilder(time).build(), BodyHandlers.ofString())
                  .body())
          .contains("timeMillis");
    } finally {
      process.destroy();
    }
  }

  @Test
  void listsTheVenuesWhenGivenAnUnknownOne() throws Exception {
    Process process = launch("edgex");
    try (BufferedReader errors = process.errorReader()) {
      assertThat(errors.lines().toList())
          .contains("Name one venue: bhex, ace, doex, edgex-v1, edgex-v2");
      assertThat(process.waitFor()).isEqualTo(2);
    }
  }

  private static Process launch(String venue) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), SandboxMain.class.getName(), venue)
        .start();
  }
}
