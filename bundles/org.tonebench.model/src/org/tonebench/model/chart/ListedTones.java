package org.tonebench.model.chart;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.model.catalog.ToneList;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/**
 * Tones that all lie in one of the catalog's lists with no capcodes, such as Plectron's.
 *
 * @param tones as the list has them
 * @param percentOff how far the worst of the tones that were asked for lies from these
 */
public record ListedTones(ToneList list, List<Frequency> tones, double percentOff) {

  /** The list that has a tone near each of one or two tones, if one does. */
  public static Optional<ListedTones> near(List<Frequency> wanted, Tolerance tolerance) {
    if (wanted.isEmpty() || wanted.size() > 2) {
      return Optional.empty();
    }
    return BuiltInCatalog.catalog().getToneLists().stream()
        .map(list -> nearest(list, wanted))
        .filter(found -> found.percentOff <= tolerance.percent() + 1e-9)
        .min(Comparator.comparingDouble(ListedTones::percentOff));
  }

  /** The same, but only where the list fits better than every capcode, which lie so far off. */
  public static Optional<ListedTones> closerThan(
      Stream<Double> percentsOff, List<Frequency> wanted, Tolerance tolerance) {
    return near(wanted, tolerance)
        .filter(found -> percentsOff.allMatch(off -> found.percentOff < off));
  }

  /** A list's name for a person, with its caveat. */
  public static String title(ToneList list) {
    return list.getTitle() + " (" + list.getCaveat() + ")";
  }

  /** "Plectron tones 1232.0 Hz 564.7 Hz; the list rests on one source". */
  public String text() {
    return list.getTitle()
        + (tones.size() == 1 ? " tone " : " tones ")
        + hertz()
        + "; "
        + list.getCaveat();
  }

  private String hertz() {
    return tones.stream().map(Frequency::toString).collect(Collectors.joining(" "));
  }

  private static ListedTones nearest(ToneList list, List<Frequency> wanted) {
    List<Frequency> tones =
        wanted.stream()
            .map(
                tone ->
                    Collections.min(
                        list.getTones(),
                        Comparator.comparingDouble((Frequency own) -> own.percentFrom(tone))))
            .toList();
    return new ListedTones(list, tones, CapcodeLookup.percentOff(tones, wanted));
  }
}
