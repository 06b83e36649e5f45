package org.tonebench.devices.model15.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.model15.Model15;

/** Where some fields put the switches, and where they disagree. */
public final class SwitchPositions {
  private final Map<Integer, SwitchField> claims = new TreeMap<>();
  private final List<SwitchConflict> conflicts = new ArrayList<>();

  /** A switch that two fields need in different positions; the earlier one gets it. */
  public record SwitchConflict(int number, SwitchField earlier, SwitchField later) {}

  public SwitchPositions(List<SwitchField> fields) {
    for (SwitchField field : fields) {
      if (field.option().isPresent()) {
        for (int number : field.dip().getSwitches()) {
          SwitchField earlier = claims.computeIfAbsent(number, free -> field);
          if (earlier != field && needed(earlier, number) != needed(field, number)) {
            conflicts.add(new SwitchConflict(number, earlier, field));
          }
        }
      }
    }
  }

  /** The position that a field with an option needs for one of its switches. */
  public static char needed(SwitchField field, int number) {
    return field
        .option()
        .orElseThrow()
        .getPositions()
        .charAt(field.dip().getSwitches().indexOf(number));
  }

  /** Sets each of a unit's fields as these positions say. */
  public static void apply(String positions, Model15 unit) {
    SwitchField.of(unit)
        .forEach(field -> field.choose(DipBanks.optionOf(field.dip(), positions).getChoice()));
  }

  public List<SwitchConflict> conflicts() {
    return Collections.unmodifiableList(conflicts);
  }

  /** Empty for a switch that no field has a use for. */
  public Optional<Character> at(int number) {
    return Optional.ofNullable(claims.get(number)).map(field -> needed(field, number));
  }

  /** All of them, with unused switches at A. */
  public String text() {
    return IntStream.rangeClosed(1, Model15Memory.BANK.getSwitchCount())
        .mapToObj(number -> at(number).orElse('A').toString())
        .collect(Collectors.joining());
  }

  /** Stores positions in the switch flags of a memory. */
  public static void store(String positions, MemoryImage memory) {
    for (int at = 0; at < positions.length(); at++) {
      memory.set(Model15Memory.SWITCHES.get(at), positions.charAt(at) == 'B');
    }
  }

  /** The positions that the switch flags of a memory stand for. */
  public static String in(MemoryImage memory) {
    return Model15Memory.SWITCHES.stream()
        .map(flag -> memory.isOn(flag) ? "B" : "A")
        .collect(Collectors.joining());
  }
}
