package org.tonebench.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/**
 * Summarises and checks an imported system. Findings are reported at the rows or lines of the file
 * that was read.
 */
public final class ImportReview {
  /** Lists often give tones in whole hertz. */
  private static final Tolerance ROUNDING = new Tolerance(0.3);

  private ImportReview() {}

  /** "3 pagers and 1 group". */
  public static String summary(ParsedSystem parsed) {
    PagingSystem root = parsed.root();
    List<String> counts =
        Stream.of(
                Map.entry(
                    "pager",
                    (int) Math.min(Integer.MAX_VALUE, WholeSystem.countOf(root.getPagers()))),
                Map.entry("group", root.getGroups().size()),
                Map.entry("stack", root.getStacks().size()),
                Map.entry("channel", root.getChannels().size()),
                Map.entry("encoder", root.getEncoders().size()))
            .filter(count -> count.getValue() > 0)
            .map(count -> EnglishText.count(count.getValue(), count.getKey()))
            .toList();
    return counts.isEmpty() ? "an empty system" : EnglishText.and(counts);
  }

  static List<ExchangeNote> of(ParsedSystem parsed, DraftText layout) {
    List<ExchangeNote> notes = new ArrayList<>();
    for (PagingTarget target : parsed.resolved().targets()) {
      Optional.ofNullable(layout.entries().get(target.name()))
          .ifPresent(
              entry -> {
                entry.renaming(target.name()).ifPresent(notes::add);
                disagreement(entry, target).ifPresent(notes::add);
              });
    }
    for (TextDiagnostic found : parsed.diagnostics()) {
      String place = layout.placeOfLine(found.line());
      List<String> others =
          found.subjects().stream()
              .map(layout.entries()::get)
              .filter(Objects::nonNull)
              .map(ImportedEntry::place)
              .filter(other -> !other.equals(place))
              .toList();
      if (found.severity() != Severity.INFO) {
        notes.add(
            new ExchangeNote(
                found.severity(),
                place,
                found.message()
                    + (others.isEmpty() ? "" : " (see " + EnglishText.and(others) + ")")
                    + " ["
                    + found.code()
                    + "]"));
      }
    }
    return notes;
  }

  private static Optional<ExchangeNote> disagreement(ImportedEntry entry, PagingTarget target) {
    if (entry.addresses().isEmpty()
        || target.addresses().isEmpty()
        || !(entry.addresses().get(0) instanceof ImportedAddress.WrittenAddress written)
        || written.tones().isEmpty()) {
      return Optional.empty();
    }
    List<Frequency> tones = target.addresses().get(0).code().tones().stream().distinct().toList();
    List<Frequency> stated = written.tones().stream().distinct().toList();
    if (tones.size() == stated.size()
        && IntStream.range(0, tones.size())
            .allMatch(i -> ROUNDING.accepts(tones.get(i), stated.get(i)))) {
      return Optional.empty();
    }
    return Optional.of(
        ExchangeNote.warning(
                written.text()
                    + " does not have the tones that stand beside it, "
                    + EnglishText.and(stated.stream().map(Frequency::toString).toList())
                    + "; the address was used")
            .at(entry.place()));
  }
}
