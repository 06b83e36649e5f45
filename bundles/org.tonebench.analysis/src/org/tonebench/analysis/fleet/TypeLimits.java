package org.tonebench.analysis.fleet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;

/** Whether a code fits a pager's type. A pager with no type takes any code. */
public final class TypeLimits {
  private TypeLimits() {}

  public static Optional<PagerType> typeOf(Pager pager) {
    return Optional.ofNullable(pager.getType()).filter(WholeSystem::isLinked);
  }

  /** The type of a pager, or the types of a group's members. */
  public static List<PagerType> typesOf(Callee holder) {
    List<Pager> pagers =
        holder instanceof Group group ? group.getMembers() : List.of((Pager) holder);
    return pagers.stream().flatMap(pager -> typeOf(pager).stream()).distinct().toList();
  }

  /** Whether a pager, or every member of a group, could hold this code. */
  public static boolean fits(Callee holder, PagerCode code) {
    return typesOf(holder).stream().allMatch(type -> whyNot(type, code).isEmpty());
  }

  /** The limit that a code breaks, as in "a Voice2 decodes only two-tone". */
  public static Optional<String> whyNot(PagerType type, PagerCode code) {
    if (!decodes(type, code.format())) {
      return whyNot(type, code.format());
    }
    return code.tones().stream()
            .allMatch(tone -> isWithin(tone, type.getLowestTone(), type.getHighestTone()))
        ? Optional.empty()
        : Optional.of(
            called(type)
                + " decodes tones from "
                + type.getLowestTone()
                + " to "
                + type.getHighestTone());
  }

  /** The limit that a channel breaks. */
  public static Optional<String> whyNot(PagerType type, Channel channel) {
    return channel.getFrequency() == null
            || isWithin(channel.getFrequency(), type.getBandStart(), type.getBandEnd())
        ? Optional.empty()
        : Optional.of(
            called(type) + " receives from " + type.getBandStart() + " to " + type.getBandEnd());
  }

  /** The limit that every code of a format breaks. */
  public static Optional<String> whyNot(PagerType type, String format) {
    return decodes(type, format)
        ? Optional.empty()
        : Optional.of(called(type) + " decodes only " + EnglishText.and(type.getFormats()));
  }

  private static boolean decodes(PagerType type, String format) {
    return type.getFormats().isEmpty()
        || type.getFormats().stream().anyMatch(format::equalsIgnoreCase);
  }

  /** Each limit that a type states, as a line of text. */
  public static List<String> inWords(PagerType type) {
    return Stream.of(
            type.getFormats().isEmpty() ? "" : "Decodes " + EnglishText.and(type.getFormats()),
            type.getChannelLimit() == null
                ? ""
                : "Has " + EnglishText.count(type.getChannelLimit(), "channel"),
            type.getAddressLimit() == null
                ? ""
                : "Addresses on each channel: " + type.getAddressLimit(),
            type.getBandEnd() == null
                ? ""
                : "Receives " + type.getBandStart() + " to " + type.getBandEnd(),
            type.getHighestTone() == null
                ? ""
                : "Tones from " + type.getLowestTone() + " to " + type.getHighestTone(),
            type.getTolerance() == null ? "" : "Tolerance " + type.getTolerance(),
            type.getToneShare() == null ? "" : "Tone share " + type.getToneShare(),
            type.getGapSlack() == null ? "" : "Gap slack " + Durations.text(type.getGapSlack()))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** "a Voice2", "an Alpha4". */
  public static String called(PagerType type) {
    return (type.getName().matches("(?i)[aeio].*") ? "an " : "a ") + type.getName();
  }

  private static boolean isWithin(
      Frequency value, @Nullable Frequency least, @Nullable Frequency most) {
    return least == null
        || most == null
        || value.compareTo(least) >= 0 && value.compareTo(most) <= 0;
  }
}
