package dev.perpwire.wire;

import java.util.Map;

/**
 * The parameters of one operation. Not for implementing.
 *
 * @param <R> what the operation answers with
 */
public interface ApiRequest<R> {
  /** Parameters that the spec lacks, sent and signed after the declared ones. */
  Map<String, String> extraParameters();
}
