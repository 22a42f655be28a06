package dev.perpwire.internal.crypto;

import static dev.perpwire.internal.crypto.TextbookStark.P;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.bouncycastle.math.ec.ECFieldElement;
import org.junit.jupiter.api.Test;

class StarkFieldElementTest {
  // Carries happen in Montgomery form, so each sample also appears as the limbs of another value.
  private static final BigInteger FROM_LIMBS = TWO.pow(256).modInverse(P);
  private static final List<BigInteger> VALUES =
      new Samples(1)
          .below(P, 12, List.of(31, 32, 64, 96, 128, 160, 192, 196, 224, 250, 251)).stream()
              .flatMap(value -> Stream.of(value, value.multiply(FROM_LIMBS).mod(P)))
              .toList();

  @Test
  void addsAsBigIntegerDoes() {
    assertAgreeOnAllPairs(ECFieldElement::add, BigInteger::add);
  }

  @Test
  void subtractsAsBigIntegerDoes() {
    assertAgreeOnAllPairs(ECFieldElement::subtract, BigInteger::subtract);
  }

  @Test
  void multipliesAsBigIntegerDoes() {
    assertAgreeOnAllPairs(ECFieldElement::multiply, BigInteger::multiply);
  }

  @Test
  void squaresNegatesAndIncrementsAsBigIntegerDoes() {
    for (BigInteger x : VALUES) {
      assertThat(element(x).square()).isEqualTo(element(x.pow(2)));
      assertThat(element(x).negate()).isEqualTo(element(x.negate()));
      assertThat(element(x).addOne()).isEqualTo(element(x.add(ONE)));
    }
  }

  @Test
  void dividesAsBigIntegerDoes() {
    for (BigInteger x : VALUES.stream().filter(value -> value.signum() != 0).toList()) {
      assertThat(element(TWO).divide(element(x))).isEqualTo(element(x.modInverse(P).multiply(TWO)));
    }
  }

  @Test
  void reportsThePlainValueNotItsMontgomeryForm() {
    for (BigInteger x : VALUES) {
      assertThat(element(x).toBigInteger()).isEqualTo(x);
      assertThat(element(x).bitLength()).isEqualTo(x.bitLength());
      assertThat(element(x).isZero()).isEqualTo(x.signum() == 0);
      assertThat(element(x).isOne()).isEqualTo(x.equals(ONE));
    }
  }

  @Test
  void refusesAValueOutsideTheField() {
    assertThatIllegalArgumentException().isThrownBy(() -> StarkFieldElement.of(P));
    assertThatIllegalArgumentException().isThrownBy(() -> StarkFieldElement.of(ONE.negate()));
  }

  /** Compares elements rather than numbers, so that a result left unreduced fails too. */
  private static void assertAgreeOnAllPairs(
      BinaryOperator<ECFieldElement> ours, BinaryOperator<BigInteger> plain) {
    for (BigInteger x : VALUES) {
      for (BigInteger y : VALUES) {
        assertThat(ours.apply(element(x), element(y)))
            .as("%s, %s", x, y)
            .isEqualTo(element(plain.apply(x, y)));
      }
    }
  }

  private static ECFieldElement element(BigInteger value) {
    return StarkFieldElement.of(value.mod(P));
  }
}
