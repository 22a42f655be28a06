package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import java.time.Duration;
import java.util.function.Consumer;

/** Reaches the sandbox without a port, which is no API and so is hidden in this package. */
public final class VirtualSandbox {
  private final PortlessSandbox portless;

  public VirtualSandbox(Sandbox.Builder builder, Consumer<Throwable> onFailure) {
    portless = PortlessSandbox.start(builder);
    portless.onFailure(onFailure);
  }

  public Sandbox sandbox() {
    return portless.sandbox();
  }

  /** The venue's own records. One thread needs no lock for them. */
  public Book book() {
    return portless.engine().withBook((book, now) -> book);
  }

  public Reply answer(Request request) {
    return portless.answer(request);
  }

  /** Lets heartbeats, late requests and whatever else is due happen. */
  public void tick() {
    portless.tick();
  }

  public void readLag(Duration lag) {
    portless.readLag(lag);
  }
}
