package org.tonebench.exchange.detector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ColumnMapping;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.column.ToneUnit;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Reads TwoToneDetect's tone sets. */
public final class TonesCfgImporter implements FileImporter {
  @Override
  public FileKind kind() {
    return FileKind.TONES_CFG;
  }

  @Override
  public boolean recognises(ImportInput input) {
    return input.isText() && ToneSet.occursIn(input.text());
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    var draft = new SystemDraft(input);
    List<ImportedEntry> entries = new ArrayList<>();
    List<ToneSet> sets = ToneSet.all(input.text(), draft);
    ToneUnit unit =
        ToneUnit.of(
            new ColumnMapping(input.options()).values().getOrDefault(ListField.TONE_UNIT, ""),
            sets.stream()
                .flatMap(
                    set ->
                        Stream.of("atone", "btone", "longtone")
                            .flatMap(key -> set.number(key).stream()))
                .toList(),
            draft);
    for (ToneSet set : sets) {
      try {
        ImportedEntry entry =
            entry(set, unit, draft).withRemark(KeptSettings.remark(kind(), set.unused()));
        if (!entries.isEmpty()
            && !set.text(ToneSet.OWN + "also").isEmpty()
            && entry.name().equals(entries.get(entries.size() - 1).name())) {
          entries.get(entries.size() - 1).addresses().addAll(entry.addresses());
        } else {
          entries.add(entry);
        }
      } catch (Refusal refusal) {
        draft.leaveOut(set.place(), set.text("description"), refusal.reason());
      }
    }
    entries.forEach(draft::add);
    return draft.finish(this, "has no tone sets");
  }

  static ImportedEntry entry(ToneSet set, ToneUnit unit, SystemDraft draft) {
    Optional<Frequency> first = set.number("atone").map(unit::read);
    Optional<Frequency> second = set.number("btone").map(unit::read);
    Optional<Frequency> single = set.number("longtone").map(unit::read);
    if (single.isEmpty() && (first.isEmpty() || second.isEmpty())) {
      throw new Refusal(
          first.isEmpty() && second.isEmpty()
              ? "there is no atone, btone or longtone"
              : first.isEmpty()
                  ? "there is a btone but no atone"
                  : "there is an atone but no btone");
    }
    if (first.isPresent() != second.isPresent()) {
      draft.note(
          ExchangeNote.warning(
                  (first.isPresent() ? "atone" : "btone")
                      + " was not read, because it is half of a pair")
              .at(set.place()));
    }
    if (set.number("ctone").isPresent()) {
      draft.note(
          ExchangeNote.warning(
                  "ctone and dtone were not read; a stack of two pages sends four tones")
              .at(set.place()));
    }
    List<ImportedAddress> addresses = new ArrayList<>();
    var lengths = new MinimumLengths(set, draft);
    if (first.isPresent() && second.isPresent()) {
      addresses.add(address(set, List.of(first.get(), second.get()), lengths::pairTiming, draft));
    }
    single.ifPresent(
        tone -> addresses.add(address(set, List.of(tone), lengths::longTiming, draft)));
    String name = QuotedStrings.unquotedIfQuoted(set.text(ToneSet.OWN + "name"));
    String label = set.label();
    boolean group = set.values().containsKey(ToneSet.OWN + "members");
    List<String> settings = new ArrayList<>();
    try {
      set.number("tone_tolerance")
          .map(CellNumbers::tolerance)
          .filter(share -> !group && !share.equals(Tolerance.DEFAULT))
          .ifPresent(share -> settings.add("tolerance " + share));
    } catch (Refusal refusal) {
      draft.note(
          ExchangeNote.warning("tone_tolerance was not read: " + refusal.reason()).at(set.place()));
    }
    return new ImportedEntry(
        set.place(),
        group ? PagingTarget.TargetKind.GROUP : PagingTarget.TargetKind.PAGER,
        name,
        label.equals(name) ? "" : label,
        "",
        addresses,
        List.of(),
        settings,
        ImportedEntry.membersIn(set.text(ToneSet.OWN + "members")),
        "");
  }

  /** The address that was exported, unless its tones have been edited since. */
  private static ImportedAddress address(
      ToneSet set, List<Frequency> tones, Supplier<String> timing, SystemDraft draft) {
    if (set.text(ToneSet.OWN + "tones").equals(TonesCfgExporter.text(tones))
        && !set.text(ToneSet.OWN + "address").isEmpty()) {
      draft.define(set.place(), set.text(ToneSet.OWN + "definitions"));
      return new ImportedAddress.WrittenAddress(set.text(ToneSet.OWN + "address"));
    }
    return new ImportedAddress.ToneAddress(tones, timing.get(), "", false);
  }
}
