import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a command with a sandbox's address and keys, and demands that it places an order there. */
public class OnSandbox {
  public static void main(String[] args) throws Exception {
    try (Sandbox sandbox = Sandbox.start(SandboxVenue.ACE)) {
      List<String> command = new ArrayList<>(List.of(args));
      command.add(sandbox.baseUrl());
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      builder.environment().putAll(sandbox.environment());
      Process example = builder.start();
      if (!example.waitFor(2, TimeUnit.MINUTES)) {
        example.destroyForcibly();
        throw new AssertionError("The example did not end");
      }
      if (example.exitValue() != 0 || sandbox.orders().size() != 1) {
        throw new AssertionError(
            "The example ended with " + example.exitValue() + ", having placed " + sandbox.orders());
      }
    }
  }
}
