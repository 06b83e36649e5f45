package org.tonebench.generator.sheet.parts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Destination;
import org.tonebench.generator.sheet.layout.Cell;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Frequency;

/** How every part names things. */
final class Phrases {
  private static final Pattern NAMED_KEY = Pattern.compile("<(\\w+)>");

  private Phrases() {}

  /** The label that people know it by, over the name that it has in the file. */
  static Cell who(String name, String label) {
    return label.isBlank() || label.equals(name)
        ? Cell.of(Cell.Style.STRONG, name)
        : Cell.of(Cell.Style.STRONG, label).and(Cell.Style.ASIDE, name);
  }

  static Cell who(Target target) {
    return who(target.name(), target.label());
  }

  static String titled(String name, String label) {
    return label.isBlank() || label.equals(name) ? name : name + " (" + label + ")";
  }

  /** Keys as they are marked on the keypad. */
  static String keys(String keys) {
    return NAMED_KEY
        .matcher(keys)
        .replaceAll(key -> " " + key.group(1).toUpperCase(Locale.ROOT) + " ")
        .replaceAll(" +", " ")
        .strip();
  }

  /** An address's tones, where its text does not give them already. */
  static String tones(Destination address) {
    List<Frequency> tones = address.code().tones();
    return tones.isEmpty()
            || tones.size() > 2
            || tones.stream().allMatch(tone -> address.text().contains(tone.toString()))
        ? ""
        : tones.stream().map(Frequency::toString).collect(Collectors.joining(", "));
  }

  static String channel(Channel channel) {
    return channel.getName() + (channel.getFrequency() == null ? "" : " " + channel.getFrequency());
  }

  static List<String> names(List<Pager> pagers) {
    return pagers.stream().filter(WholeSystem::isLinked).map(Pager::getName).toList();
  }
}
