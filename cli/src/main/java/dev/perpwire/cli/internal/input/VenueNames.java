package dev.perpwire.cli.internal.input;

import dev.perpwire.Venue;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.TypeConversionException;

/** The venues as the command line spells them. */
public final class VenueNames implements Iterable<String> {
  public static String of(Venue venue) {
    return venue.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Takes any letter case, and an underscore for the hyphen. */
  public static Venue parse(String text) {
    return Stream.of(Venue.values())
        .filter(venue -> of(venue).equalsIgnoreCase(text.replace('_', '-')))
        .findFirst()
        .orElseThrow(() ->
            new TypeConversionException("the venues are " + String.join(", ", new VenueNames())));
  }

  /** What the names of a venue's variables start with. */
  public static String variablePrefix(Venue venue) {
    return "PERPWIRE_" + venue.name() + "_";
  }

  @Override
  public Iterator<String> iterator() {
    return Stream.of(Venue.values()).map(VenueNames::of).iterator();
  }
}
