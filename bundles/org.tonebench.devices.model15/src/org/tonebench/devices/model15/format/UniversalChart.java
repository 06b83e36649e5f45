package org.tonebench.devices.model15.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Universal: a key for each tone's group, then a key for each tone. */
final class UniversalChart implements ToneChart {
  static final List<ToneGroup> GROUPS =
      SettingValues.all(Model15Memory.COMMON.setting(Literals.TWO_TONE_ORDER__FIRST_GROUP)).stream()
          .filter(ToneGroup.class::isInstance)
          .map(ToneGroup.class::cast)
          .toList();
  private static final String GROUP_KEYS = "123456789ABCD#";
  private static final char NO_TONE = '0';
  private static final String TONE_KEYS = "0123456789A";
  private static final List<List<Frequency>> TONES =
      GROUPS.stream().map(group -> ToneChart.tonesOf(group).toList()).toList();

  @Override
  public String title() {
    return "universal two-tone";
  }

  @Override
  public String entry() {
    return "the first tone's group, the second's, the first tone's number, the second's. Groups: "
        + NO_TONE
        + " no tone, "
        + IntStream.range(0, GROUPS.size())
            .mapToObj(at -> GROUP_KEYS.charAt(at) + " " + GROUPS.get(at).getTitle())
            .collect(Collectors.joining(", "))
        + ". Tone A is the diagonal";
  }

  @Override
  public int digits() {
    return 4;
  }

  @Override
  public boolean has(String number) {
    return hasTone(number.charAt(0), number.charAt(2))
        && hasTone(number.charAt(1), number.charAt(3))
        && (number.charAt(0) != NO_TONE || number.charAt(1) != NO_TONE);
  }

  @Override
  public PagerCode code(String number, TwoToneTiming timing) {
    Optional<Frequency> first = tone(number.charAt(0), number.charAt(2));
    Optional<Frequency> second = tone(number.charAt(1), number.charAt(3));
    // Only one group used twice can make a group call.
    return first.isPresent() && second.isPresent() && number.charAt(0) != number.charAt(1)
        ? new TwoToneCode(first.get(), second.get(), timing)
        : ToneChart.code(first, second, timing);
  }

  @Override
  public Optional<String> numberFor(WantedTones wanted) {
    List<String> numbers = new ArrayList<>();
    List<String> seconds = keysFor(wanted, wanted.last());
    for (String first : keysFor(wanted, wanted.first())) {
      seconds.forEach(
          second ->
              numbers.add(
                  "" + first.charAt(0) + second.charAt(0) + first.charAt(1) + second.charAt(1)));
    }
    String own =
        WrittenChart.groupsOf(wanted.source()).stream()
            .filter(GROUPS::contains)
            .map(group -> "" + GROUP_KEYS.charAt(GROUPS.indexOf(group)))
            .collect(Collectors.joining());
    numbers.sort(
        Comparator.<String, Boolean>comparing(number -> own.isEmpty() || !number.startsWith(own))
            .thenComparing(number -> number.substring(2).contains("A")));
    return wanted.best(numbers, this);
  }

  @Override
  public Stream<Frequency> tones() {
    return TONES.stream().flatMap(List::stream);
  }

  /** The group key and the tone key of each group's tone that is near enough. */
  private static List<String> keysFor(WantedTones wanted, Frequency tone) {
    List<String> keys = new ArrayList<>();
    for (int group = 0; group < TONES.size(); group++) {
      int at = wanted.nearest(tone, TONES.get(group));
      if (at >= 0) {
        keys.add("" + GROUP_KEYS.charAt(group) + TONE_KEYS.charAt(at));
      }
    }
    return keys;
  }

  private static boolean hasTone(char groupKey, char toneKey) {
    int group = GROUP_KEYS.indexOf(groupKey);
    int at = TONE_KEYS.indexOf(toneKey);
    return at >= 0 && (group < 0 ? groupKey == NO_TONE : at < TONES.get(group).size());
  }

  private static Optional<Frequency> tone(char groupKey, char toneKey) {
    int group = GROUP_KEYS.indexOf(groupKey);
    int at = TONE_KEYS.indexOf(toneKey);
    if (group < 0 && groupKey != NO_TONE) {
      throw new Refusal("the key " + groupKey + " is no tone group");
    }
    if (at < 0) {
      throw new Refusal("a tone is 0 to 9, or A for the diagonal, not " + toneKey);
    }
    if (group >= 0 && at >= TONES.get(group).size()) {
      throw new Refusal("tone group " + GROUPS.get(group).getName() + " has no diagonal tone");
    }
    return group < 0 ? Optional.empty() : Optional.of(TONES.get(group).get(at));
  }
}
