package dev.perpwire.internal.crypto;

import static dev.perpwire.internal.crypto.TextbookStark.N;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.math.ec.ECPoint;
import org.junit.jupiter.api.Test;

/** The retry that no vector reaches, as Stark's rules reject about one signature in 2^54. */
class EcdsaTest {
  private static final BigInteger LIMIT = TWO.pow(251);

  @Test
  void aRejectedSignatureIsReplacedByAnotherValidOne() {
    Vectors g = Vectors.load("stark").at("constants").at("G");
    ECPoint generator = StarkCurve.INSTANCE.createPoint(g.number("x"), g.number("y"));
    List<Ecdsa.Signature> offered = new ArrayList<>();
    Ecdsa takesTheThird = new Ecdsa(generator, each -> offered.add(each) && offered.size() == 3);

    Ecdsa.Signature signature = takesTheThird.sign(ONE, TWO);

    assertThat(offered).hasSize(3).doesNotHaveDuplicates().endsWith(signature);
    byte[] encoded = TextbookStark.signature(signature.r(), signature.s());
    assertThat(TextbookStark.verifies(g.number("x"), TWO, encoded)).isTrue();
  }

  @Test
  void starkRejectsAnRBeyond251Bits() {
    assertThat(fitsStark(LIMIT.subtract(ONE), ONE)).isTrue();
    assertThat(fitsStark(LIMIT, ONE)).isFalse();
  }

  @Test
  void starkRejectsAnInverseOfSBeyond251Bits() {
    assertThat(fitsStark(ONE, LIMIT.subtract(ONE).modInverse(N))).isTrue();
    assertThat(fitsStark(ONE, LIMIT.modInverse(N))).isFalse();
  }

  private static boolean fitsStark(BigInteger r, BigInteger s) {
    return StarkEcdsa.fits(new Ecdsa.Signature(r, s, false));
  }
}
