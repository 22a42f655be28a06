package dev.perpwire.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarketIdentityTest {
  private long nanos;

  @Test
  void onlyTheFirstRefusalIsWarnedOf() {
    List<String> warnings = new ArrayList<>();
    MarketIdentity identity = new MarketIdentity(true, () -> nanos, warnings::add);

    identity.refused("not on the list");
    nanos += Duration.ofMinutes(10).toNanos();
    assertThat(identity.isOn()).isTrue();
    identity.refused("still not");

    assertThat(identity.isOn()).isFalse();
    assertThat(warnings).singleElement().asString().endsWith("not on the list");
  }
}
