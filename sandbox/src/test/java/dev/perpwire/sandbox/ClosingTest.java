package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.RepeatedTest;

class ClosingTest {
  @RepeatedTest(20)
  void thePortRefusesConnectionsOnceCloseReturns() {
    Sandbox sandbox = Sandbox.start(SandboxVenue.ACE);
    URI address = URI.create(sandbox.baseUrl());

    sandbox.close();

    assertThatThrownBy(() -> new Socket(address.getHost(), address.getPort()).close())
        .isInstanceOf(ConnectException.class);
  }
}
