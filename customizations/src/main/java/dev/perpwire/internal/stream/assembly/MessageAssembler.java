package dev.perpwire.internal.stream.assembly;

/** Passes messages on as they are, and marks each interruption as a gap. */
public final class MessageAssembler<M> implements Assembler<M, M> {
  private boolean started;
  private boolean interrupted;

  @Override
  public void accept(M message, Output<M> out) {
    confirmed(out);
    out.value(message);
  }

  @Override
  public void confirmed(Output<M> out) {
    if (interrupted) {
      out.gap("Messages may be missing: the channel was interrupted");
    }
    started = true;
    interrupted = false;
    out.live();
  }

  @Override
  public void interrupted() {
    interrupted = started;
  }
}
