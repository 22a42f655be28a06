package dev.perpwire.sandbox;

import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.stream.FrameFault;
import java.util.function.UnaryOperator;

/**
 * A way for one frame to go wrong; see {@link SandboxStreams#inject} and {@link
 * SandboxStreams#faults}. The venue carries on as though the frame had been delivered.
 */
public final class StreamFault {
  private final String name;
  private final FrameFault effect;

  private StreamFault(String name, FrameFault effect) {
    this.name = name;
    this.effect = effect;
  }

  /** Loses the frame without a word. */
  public static StreamFault skip() {
    return new StreamFault("skip", (frame, outlet) -> {});
  }

  /** Sends the frame twice. */
  public static StreamFault repeat() {
    return new StreamFault(
        "repeat",
        (frame, outlet) -> {
          outlet.write(frame);
          outlet.write(frame);
        });
  }

  /** Sends a well-formed frame with only the first half of the JSON. */
  public static StreamFault garble() {
    return edit("garble", text -> text.substring(0, text.length() / 2));
  }

  /** Holds the frame back until the next one of the same topic has gone. */
  public static StreamFault reorder() {
    return new StreamFault("reorder", (frame, outlet) -> outlet.holdBack(frame));
  }

  /** Hangs up in place of the frame, with no close frame. Earlier frames arrive. */
  public static StreamFault drop() {
    return new StreamFault("drop", (frame, outlet) -> outlet.cut());
  }

  /** Leaves the socket open, but sends neither this frame nor anything after it. */
  public static StreamFault stall() {
    return new StreamFault("stall", (frame, outlet) -> outlet.stall());
  }

  /** Passes the frame's text through {@code edit}. */
  public static StreamFault rewrite(UnaryOperator<String> edit) {
    return edit("rewrite", requireNonNull(edit, "edit"));
  }

  /** The name of the factory that made it. */
  @Override
  public String toString() {
    return name;
  }

  FrameFault effect() {
    return effect;
  }

  private static StreamFault edit(String name, UnaryOperator<String> edit) {
    return new StreamFault(
        name,
        (frame, outlet) ->
            outlet.write(frame.withText(requireNonNull(edit.apply(frame.text()), "edited text"))));
  }
}
