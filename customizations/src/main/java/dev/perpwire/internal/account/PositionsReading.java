package dev.perpwire.internal.account;

import dev.perpwire.Position;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.MarginCheck;
import java.util.List;

/** Reads the positions, and has the list proven whole whenever it may lack one. */
final class PositionsReading extends ListReading {
  PositionsReading(ReadContext context) {
    super(context, AccountPart.POSITIONS);
  }

  @Override
  Request<List<Position>> nextPage(long now) {
    AccountView view = context.view();
    AccountView.Asked asked = context.asking();
    long askedNanos = context.streams().scheduler().nanoTime();
    boolean isLoad = !isLoaded();
    return new Request<>(
        call ->
            MarginCheck.provenIf(
                call, context.adapter().account(), list -> isLoad || view.expectsMoreThan(list)),
        list -> {
          view.listedPositions(list, asked);
          context.onPositions().accept(new LivePositions.Listed(list, askedNanos));
          // A side that was held back for a push may have been there all along.
          if (!isLoad || view.holdsAllOf(list)) {
            complete();
          }
        });
  }
}
