package dev.perpwire.internal.system;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reports each read to a counter, which may refuse it. */
final class CountedInput extends FilterInputStream {
  interface Counter {
    void add(int bytes) throws IOException;
  }

  private final Counter counter;

  CountedInput(InputStream in, Counter counter) {
    super(in);
    this.counter = counter;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    counter.add(1);
    return next;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = in.read(bytes, offset, length);
    counter.add(Math.max(0, read));
    return read;
  }
}
