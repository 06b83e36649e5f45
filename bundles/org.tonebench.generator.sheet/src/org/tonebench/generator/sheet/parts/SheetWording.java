package org.tonebench.generator.sheet.parts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.PagedAddress;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Frequency;

/** Wording that all parts of the sheet share. */
final class SheetWording {
  private static final Pattern NAMED_KEY = Pattern.compile("<(\\w+)>");

  private SheetWording() {}

  /** The label that people know it by, over the name that it has in the file. */
  static TableCell who(String name, String label) {
    return label.isBlank() || label.equals(name)
        ? TableCell.of(TableCell.CellStyle.STRONG, name)
        : TableCell.of(TableCell.CellStyle.STRONG, label).and(TableCell.CellStyle.ASIDE, name);
  }

  static TableCell who(PagingTarget target) {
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
  static String tones(PagedAddress address) {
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
