package org.tonebench.exchange.draft;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.devices.MakeEntry;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.table.SheetTable;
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

  /** The name of each pager type, by the key of the model that the file gives. */
  private final Map<String, String> pagerTypes = new HashMap<>();

  private final Map<String, String> channelNames = new HashMap<>();

  private final UniqueNames typeNames =
      new UniqueNames(MakeRegistry.entries().stream().map(MakeEntry::name).toList());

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
    List<String> remarks =
        entries.stream()
            .filter(
                entry -> entry.kind() == PagingTarget.TargetKind.PAGER || !entry.remark().isEmpty())
            .map(ImportedEntry::remark)
            .distinct()
            .toList();
    if (remarks.size() == 1) {
      title = remarks.get(0);
      entries.replaceAll(entry -> entry.withRemark(""));
    }
  }

  public void add(ImportedEntry entry) {
    recordOrder(entry.place());
    entries.add(entry);
  }

  /** A channel's name as the file first spells it; {@code key} is equal for all its spellings. */
  public String channelName(String place, String key, String name) {
    String first = channelNames.computeIfAbsent(key, none -> name);
    if (!first.equals(name)) {
      note(
          ExchangeNote.info(
                  excerpt(name) + " was taken for the channel " + SourceSyntax.oneLine(first))
              .at(place));
    }
    return first;
  }

  /** Adds a channel that is declared whether or not a pager is on it. */
  public void add(String place, ImportedChannel channel, String remark) {
    recordOrder(place);
    channels.add(new DraftText.NamedChannel(place, channel, remark));
  }

  /**
   * The name of a model's pager type. One that the file does not define is declared with no limits.
   */
  public String pagerType(String place, String model) {
    if (definitions.keySet().stream()
        .anyMatch(text -> text.startsWith("pager-type " + model + " "))) {
      return model;
    }
    return pagerTypes.computeIfAbsent(
        model.toLowerCase(Locale.ROOT).replaceAll("[\\h-]", ""),
        key -> {
          String name =
              typeNames.claim(
                  "", model.replaceAll("[^\\x00-\\u1FFF\\u3040-\\uD7FF]", " "), "Model");
          definitions.put(
              "pager-type "
                  + name
                  + (name.equals(model) ? "" : " " + SourceSyntax.quoted(model))
                  + " { }",
              place);
          note(
              ExchangeNote.info(
                  "each model became a pager-type with no limits; add those of its manual to have them checked"));
          return name;
        });
  }

  /** Tone groups, plans, timings and pager types, as they are declared in the language. */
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

  /** Names the rows above a header, which are no part of its list. */
  public void noteTitles(SheetTable table, List<SheetTable.SheetRow> titles) {
    for (SheetTable.SheetRow row : titles) {
      String message = "it stands above the header, and was not read: " + excerpt(row.text());
      boolean data =
          row.cells().size() > 1
              && row.cells().stream().anyMatch(cell -> cell.matches("[\\d.,]{3,}"));
      note(
          (data ? ExchangeNote.warning(message) : ExchangeNote.info(message))
              .at(table.placeOf(row)));
    }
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
    input.notes().forEach(this::note);
    var layout =
        new DraftText(
            title,
            definitions.keySet(),
            channels,
            entries,
            input.options().encoder().map(SystemDraft::encoderMake),
            leftOut);
    ParsedSystem parsed = UntrustedText.parse(layout.text());
    notes.addAll(ImportReview.of(parsed, layout));
    notes.sort(Comparator.comparing(note -> order.get(note.place())));
    return new ImportedSystem(
        importer.kind().id(),
        layout.text(),
        ImportReview.summary(parsed),
        RepeatedNotes.folded(notes, this::kindOf));
  }

  /** A finding's code, or else a note's words without the cells that it quotes. */
  private String kindOf(ExchangeNote note) {
    String message = reasons.getOrDefault(note, note.message());
    if (message.endsWith("]") && message.contains(" [")) {
      return message.substring(message.lastIndexOf(" ["));
    }
    return message.endsWith("became a group") ? "group" : message.replaceAll("(?<!\\w)'.*'", "");
  }

  private static String encoderMake(String given) {
    List<String> makes =
        MakeRegistry.entries().stream().filter(MakeEntry::isEncoder).map(MakeEntry::name).toList();
    return makes.stream()
        .filter(given.replace(" ", "")::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no make of encoder '"
                        + given
                        + "'; the makes are "
                        + EnglishText.or(makes)
                        + SpellingHints.hint(given, makes)));
  }

  private void dropFaulty() {
    Map<String, String> faults =
        UntrustedText.faultsOf(entries.stream().flatMap(entry -> entry.addresses().stream()));
    entries.removeIf(
        entry -> {
          Optional<String> faulty =
              entry.addresses().stream()
                  .map(ImportedAddress::key)
                  .filter(faults::containsKey)
                  .findFirst();
          faulty.ifPresent(
              text ->
                  leaveOut(
                      entry.place(),
                      entry.label().isEmpty() ? entry.name() : entry.label(),
                      String.valueOf(faults.get(text))));
          return faulty.isPresent();
        });
    Map<String, String> undeclared = UntrustedText.faultyDefinitions(definitions.keySet());
    definitions.forEach(
        (text, place) -> {
          if (undeclared.containsKey(text)) {
            leaveOut(place, text, "this is not a tone group, plan, timing or pager type");
          }
        });
    definitions.keySet().removeAll(undeclared.keySet());
  }

  /** Notes are told in the order in which their places were first recorded. */
  public void recordOrder(String place) {
    order.putIfAbsent(place, order.size());
  }
}
