package dev.perpwire.drift;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.perpwire.Venue;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final Document ACE = Document.of(Venue.ACE);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          getOrder    | {orderId: 1507958879526339329}    | FITS           | $.orderId
          getOrder    | {orderId: '1', price: 1E-8}       | FITS           | $.price
          getOrder    | {orderId: '1', isPostOnly: '1'}   | FITS           | $.isPostOnly
          getOrder    | {orderId: 1.5E18}                 | WRONG_TYPE     | $.orderId
          getOrder    | {orderId: '1', price: 'cheap'}    | WRONG_TYPE     | $.price
          getOrder    | {orderId: '1', price: true}       | WRONG_TYPE     | $.price
          getOrder    | {orderId: '1', isPostOnly: 'yes'} | WRONG_TYPE     | $.isPostOnly
          getOrder    | {orderId: '1', time: '1.5'}       | WRONG_TYPE     | $.time
          getOrder    | {orderId: '1', fees: [null]}      | WRONG_TYPE     | $.fees[]
          getOrder    | {orderId: '1', status: 'new'}     | NEW_ENUM_VALUE | $.status
          getOrder    | {orderId: '1', note: null}        | NEW_FIELD      | $.note
          getOrder    | {orderId: null, price: null}      | GONE           | $.orderId
          getOrder    | []                                | WRONG_TYPE     | $
          ping        | {up: true}                        | NEW_FIELD      | $.up
          listTickers | {mood: 1}                         | NEW_FIELD      | $.mood
          listTickers | [{mood: 1}, {mood: 2}]            | NEW_FIELD      | $[].mood
          listTickers | []                                | FITS           | $
          getDepth    | {bids: [['1', '2', '3']], asks: [['1', '2']]} | NEW_FIELD      | $.bids[]
          getDepth    | {bids: [['1']], asks: [['1', '2']]} | GONE           | $.bids[].quantity
          getDepth    | {bids: [[{}, '2']], asks: [['1', '2']]} | WRONG_TYPE     | $.bids[].price
          getIndex    | {index: {BTCUSDT: []}}            | WRONG_TYPE     | $.index.*
          """)
  void makesOneFindingOfOneDifference(String id, String reply, Verdict verdict, String path) {
    JsonElement schema =
        ACE.reads().stream()
            .filter(read -> read.id().equals(id))
            .findAny()
            .orElseThrow()
            .replySchema();

    List<Finding> findings =
        Comparison.of(ACE, new ReplyRedactor(List.of()), schema, JsonParser.parseString(reply));

    assertThat(findings).extracting(Finding::verdict).containsExactly(verdict);
    assertThat(findings.get(0).text()).startsWith(path + " ");
  }
}
