package org.tonebench.exchange.draft;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.TwoToneTiming;

/** Collects what an importer finds, and turns it into text that parses. */
public final class SystemDraft {
  private static final int LONGEST_EXCERPT = 120;

  private final ImportInput input;
  private final List<ImportedEntry> entries = new ArrayList<>();
  private final List<DraftText.NamedChannel> channels = new ArrayList<>();
  private final Map<String, String> definitions = new LinkedHashMap<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<ExchangeNote> notes = new ArrayList<>();

  /** Notes are told in the order of the file. */
  private final Map<String, Integer> order = new HashMap<>(Map.of("", 0));

  /** The reason alone, for each note that tells of something left out. */
  private final Map<ExchangeNote, String> reasons = new HashMap<>();

  private String title = "";

  public SystemDraft(ImportInput input) {
    this.input = input;
  }

  /** A cell or a line, quoted for a message. */
  public static String excerpt(String text) {
    return "'"
        + SourceSyntax.oneLine(
            text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "…" : text)
        + "'";
  }

  /** Where every entry has the same remark, such as its agency, that becomes the system's title. */
  public void takeTitleFromRemarks() {
    if (entries.stream().map(ImportedEntry::remark).distinct().count() == 1) {
      title = entries.get(0).remark();
      entries.replaceAll(ImportedEntry::withoutRemark);
    }
  }

  public void add(ImportedEntry entry) {
    recordOrder(entry.place());
    entries.add(entry);
  }

  /** Adds a channel that is declared whether or not a pager is on it. */
  public void add(String place, ImportedChannel channel, String remark) {
    recordOrder(place);
    channels.add(new DraftText.NamedChannel(place, channel, remark));
  }

  /** Tone groups, plans and timings, as they are declared in the language. */
  public void define(String place, String declarations) {
    UntrustedText.split(declarations, '}')
        .forEach(text -> definitions.putIfAbsent(text + " }", place));
  }

  /** Declares a timing that the catalog lacks, and gives its name. */
  public String define(String place, TwoToneTiming timing) {
    List<Duration> times = List.of(timing.first(), timing.gap(), timing.second(), timing.group());
    String name =
        "Ms"
            + times.stream()
                .map(time -> Long.toString(time.toMillis()))
                .collect(Collectors.joining("-"));
    define(
        place,
        "timing "
            + name
            + " { first "
            + Durations.text(timing.first())
            + " gap "
            + Durations.text(timing.gap())
            + " second "
            + Durations.text(timing.second())
            + " group "
            + Durations.text(timing.group())
            + " }");
    return name;
  }

  public void note(ExchangeNote note) {
    recordOrder(note.place());
    notes.add(note);
  }

  /** Reports that something cannot be used. */
  public void noteLeftOut(String place, String reason) {
    ExchangeNote note = ExchangeNote.warning("left out: " + reason).at(place);
    reasons.put(note, reason);
    note(note);
  }

  /** Reports what cannot be used, and keeps it in the text as a comment. */
  public void leaveOut(String place, String content, String reason) {
    String quoted = excerpt(content);
    noteLeftOut(
        place, content.isEmpty() || reason.contains(quoted) ? reason : reason + ", in " + quoted);
    leftOut.add("Left out, " + place + ": " + content + " (" + reason + ")");
  }

  /**
   * Writes the text, checks it, and reports each finding at its place in the file that was read.
   *
   * @param whyEmpty the refusal where there was nothing to read; it follows the file's name in the
   *     message
   */
  public ImportedSystem finish(FileImporter importer, String whyEmpty) {
    dropFaulty();
    if (entries.isEmpty() && channels.isEmpty()) {
      throw input.refusal(
          notes.stream()
              .filter(note -> note.severity() != Severity.INFO)
              .min(Comparator.comparing(note -> order.get(note.place())))
              .map(
                  note ->
                      "has nothing that can be used; "
                          + note.place()
                          + ": "
                          + reasons.getOrDefault(note, note.message()))
              .orElse(whyEmpty));
    }
    input.encodingNote().ifPresent(notes::add);
    var layout = new DraftText(title, definitions.keySet(), channels, entries, leftOut);
    ParsedSystem parsed = UntrustedText.parse(layout.text());
    notes.addAll(ImportReview.of(parsed, layout));
    notes.sort(Comparator.comparing(note -> order.get(note.place())));
    return new ImportedSystem(
        importer.kind().id(), layout.text(), ImportReview.summary(parsed), List.copyOf(notes));
  }

  private void dropFaulty() {
    Map<String, String> faults =
        UntrustedText.faultyAddresses(entries.stream().flatMap(SystemDraft::written).toList());
    entries.removeIf(
        entry -> {
          Optional<String> faulty = written(entry).filter(faults::containsKey).findFirst();
          faulty.ifPresent(
              text ->
                  leaveOut(
                      entry.place(),
                      entry.label().isEmpty() ? entry.name() : entry.label(),
                      excerpt(text) + " is not an address: " + faults.get(text)));
          return faulty.isPresent();
        });
    Map<String, String> undeclared = UntrustedText.faultyDefinitions(definitions.keySet());
    definitions.forEach(
        (text, place) -> {
          if (undeclared.containsKey(text)) {
            leaveOut(place, text, "this is not a tone group, plan or timing");
          }
        });
    definitions.keySet().removeAll(undeclared.keySet());
  }

  private static Stream<String> written(ImportedEntry entry) {
    return entry.addresses().stream()
        .filter(ImportedAddress.WrittenAddress.class::isInstance)
        .map(address -> ((ImportedAddress.WrittenAddress) address).text());
  }

  private void recordOrder(String place) {
    order.putIfAbsent(place, order.size());
  }
}
