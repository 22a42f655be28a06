package dev.perpwire.sandbox.internal.stream;

/** What happens to a frame in place of its delivery. */
public interface FrameFault {
  /** What a fault can do with a socket. */
  interface Outlet {
    void write(Frame frame);

    /** Writes the frame after the next one of its topic. */
    void holdBack(Frame frame);

    /** Sends what was written before, and then nothing, ever. */
    void stall();

    /** Sends what was written before, and then hangs up without a close frame. */
    void cut();
  }

  void play(Frame frame, Outlet outlet);
}
