package org.tonebench.exchange.tonescfg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tonebench.analysis.Target;
import org.tonebench.dsl.reading.Strings;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Imported;
import org.tonebench.exchange.Importer;
import org.tonebench.exchange.Input;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Call;
import org.tonebench.exchange.draft.Draft;
import org.tonebench.exchange.draft.Entry;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.Mapping;
import org.tonebench.exchange.table.Numbers;
import org.tonebench.exchange.table.ToneUnit;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.Tolerance;

/** Reads TwoToneDetect's tone sets. */
public final class TonesCfgImporter implements Importer {
  @Override
  public FileKind kind() {
    return FileKind.TONES_CFG;
  }

  @Override
  public boolean recognises(Input input) {
    return input.isText() && ToneSet.occursIn(input.text());
  }

  @Override
  public Imported read(Input input) {
    var draft = new Draft(input);
    List<Entry> entries = new ArrayList<>();
    List<ToneSet> sets = ToneSet.all(input.text(), draft);
    ToneUnit unit =
        ToneUnit.of(
            new Mapping(input.options()).values().getOrDefault(Field.TONE_UNIT, ""),
            sets.stream()
                .flatMap(
                    set ->
                        Stream.of("atone", "btone", "longtone")
                            .flatMap(key -> set.number(key).stream()))
                .toList(),
            draft);
    for (ToneSet set : sets) {
      try {
        Entry entry = entry(set, unit, draft);
        if (!entries.isEmpty()
            && !set.text(ToneSet.OWN + "also").isEmpty()
            && entry.name().equals(entries.get(entries.size() - 1).name())) {
          entries.get(entries.size() - 1).calls().addAll(entry.calls());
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

  private static Entry entry(ToneSet set, ToneUnit unit, Draft draft) {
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
          Note.warning(
                  (first.isPresent() ? "atone" : "btone")
                      + " was not read, because it is half of a pair")
              .at(set.place()));
    }
    if (set.number("ctone").isPresent()) {
      draft.note(
          Note.warning("ctone and dtone were not read; a stack of two pages sends four tones")
              .at(set.place()));
    }
    List<Call> calls = new ArrayList<>();
    var lengths = new Minimums(set, draft);
    if (first.isPresent() && second.isPresent()) {
      calls.add(call(set, List.of(first.get(), second.get()), lengths::pairTiming, draft));
    }
    single.ifPresent(tone -> calls.add(call(set, List.of(tone), lengths::longTiming, draft)));
    String name = Strings.unquotedIfQuoted(set.text(ToneSet.OWN + "name"));
    String label = set.label();
    boolean group = set.values().containsKey(ToneSet.OWN + "members");
    List<String> settings = new ArrayList<>();
    try {
      set.number("tone_tolerance")
          .map(Numbers::tolerance)
          .filter(share -> !group && !share.equals(Tolerance.DEFAULT))
          .ifPresent(share -> settings.add("tolerance " + share));
    } catch (Refusal refusal) {
      draft.note(Note.warning("tone_tolerance was not read: " + refusal.reason()).at(set.place()));
    }
    return new Entry(
        set.place(),
        group ? Target.Kind.GROUP : Target.Kind.PAGER,
        name,
        label.equals(name) ? "" : label,
        calls,
        Optional.empty(),
        settings,
        Entry.membersIn(set.text(ToneSet.OWN + "members")),
        "");
  }

  /** The address that was exported, unless its tones have been edited since. */
  private static Call call(
      ToneSet set, List<Frequency> tones, Supplier<String> timing, Draft draft) {
    if (set.text(ToneSet.OWN + "tones").equals(TonesCfgExporter.text(tones))
        && !set.text(ToneSet.OWN + "address").isEmpty()) {
      draft.define(set.place(), set.text(ToneSet.OWN + "definitions"));
      return new Call.Written(set.text(ToneSet.OWN + "address"));
    }
    return new Call.Tones(tones, timing.get(), "", false);
  }
}
