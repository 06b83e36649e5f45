package org.tonebench.generator.sheet.parts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Decimals;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.radio.PagingFormats;
import org.tonebench.signal.twotone.TimedCode;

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
  static String tones(String text, PagerCode code) {
    return code.tones().size() > 2 || isInHertz(text, code) ? "" : hertz(code);
  }

  /** Whether an address is written as its tones alone, and has no capcode. */
  static boolean isInHertz(String text, PagerCode code) {
    return code instanceof TimedCode
        && code.tones().stream().allMatch(tone -> text.contains(tone.toString()));
  }

  /** A code's tones, as in "600.9 / 788.5 Hz". */
  static String hertz(PagerCode code) {
    return code.tones().isEmpty()
        ? ""
        : code.tones().stream()
            .map(tone -> Decimals.text(tone.hertz(), 1, 3))
            .collect(Collectors.joining(" / ", "", " Hz"));
  }

  /** What a programmer may ask of a data address, beyond its text. */
  static String dataDetails(PagerCode code) {
    return PagingFormats.named(code.format()).batches().isEmpty() ? "" : "frame " + code.frame();
  }

  static String channel(Channel channel) {
    return channel.getName() + (channel.getFrequency() == null ? "" : " " + channel.getFrequency());
  }

  static List<String> names(List<Pager> pagers) {
    return pagers.stream().filter(WholeSystem::isLinked).map(Pager::getName).toList();
  }
}
