package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.TABLE_TONE__LETTER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TABLE_TONE__TONE;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TONE_TABLE__CAPCODE;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TONE_TABLE__NUMBER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.model.receivers.TableTone;
import org.tonebench.model.receivers.ToneTable;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;

/** Reads a radio's Type 99 tables. */
record TableReader(ReceiverFindings faults) {
  private static final Frequency STANDARD_D = BuiltInCatalog.toneGroup("GeA").getDiagonal();
  private static final TableRules GE =
      new TableRules("ABCD", new Frequency(517.5), new Frequency(997.5), "GeX");
  private static final TableRules MOTOROLA =
      new TableRules("ABC", new Frequency(288.5), new Frequency(1433.4), "General");

  /** What a format allows, and the plan that the manual prints for it. */
  private record TableRules(String letters, Frequency lowest, Frequency highest, String plan) {}

  List<TableTones> read(EricssonPcs radio) {
    Set<Integer> taken = new HashSet<>();
    List<TableTones> tables = new ArrayList<>();
    for (ToneTable table : radio.getTables()) {
      int number = Objects.requireNonNullElse(table.getNumber(), 0);
      ModelPlace place = ModelPlace.of(table, TONE_TABLE__NUMBER);
      if (number != 1 && number != 2) {
        faults.add(PcsFinding.PCS_TABLE, place, "the radio has tables 1 and 2, not " + number);
      } else if (!taken.add(number)) {
        faults.add(PcsFinding.PCS_TABLE, place, "table " + number + " is written twice");
      } else {
        read(table, number).ifPresent(tables::add);
      }
    }
    tables.sort(Comparator.comparingInt(TableTones::number));
    return tables;
  }

  /** Empty where its tones cannot be told, so that one fault is one finding. */
  private Optional<TableTones> read(ToneTable table, int number) {
    TableRules rules = rulesOf(table);
    Map<Character, Frequency> tones = new TreeMap<>();
    boolean sound = true;
    for (TableTone tone : table.getTones()) {
      sound &= add(table, tone, tones);
    }
    if (table.getFormat() == TableFormat.GE) {
      tones.putIfAbsent('D', STANDARD_D);
    }
    Optional<String> capcode = Optional.empty();
    if (table.getCapcode() != null) {
      CodePlan plan = table.getPlan() == null ? BuiltInCatalog.plan(rules.plan()) : table.getPlan();
      String digits = table.getCapcode().toUpperCase(Locale.ROOT);
      sound &= !plan.eIsProxy() && ToneCharts.isComplete(plan) && add(table, plan, digits, tones);
      capcode = Optional.of(SourceSyntax.name(plan) + " " + digits);
    }
    return sound
        ? Optional.of(new TableTones(table, number, table.getFormat(), capcode, tones))
        : Optional.empty();
  }

  private boolean add(ToneTable table, TableTone tone, Map<Character, Frequency> tones) {
    String letter = String.valueOf(tone.getLetter()).toUpperCase(Locale.ROOT);
    String letters = rulesOf(table).letters();
    ModelPlace place = ModelPlace.of(tone, TABLE_TONE__LETTER);
    if (letter.length() != 1 || !letters.contains(letter)) {
      faults.add(
          PcsFinding.PCS_TABLE,
          place,
          "a "
              + TableTones.title(table.getFormat())
              + " table has tones "
              + EnglishText.and(List.of(letters.split("")))
              + ", not "
              + tone.getLetter());
      return false;
    }
    if (tone.getTone() == null) {
      return false;
    }
    if (tones.putIfAbsent(letter.charAt(0), tone.getTone()) != null) {
      faults.add(PcsFinding.PCS_TABLE, place, "tone " + letter + " is written twice");
      return false;
    }
    return checkRange(
        table, letter.charAt(0), tone.getTone(), ModelPlace.of(tone, TABLE_TONE__TONE));
  }

  private boolean add(
      ToneTable table, CodePlan plan, String capcode, Map<Character, Frequency> tones) {
    ModelPlace place = ModelPlace.of(table, TONE_TABLE__CAPCODE);
    try {
      boolean sound = true;
      for (Map.Entry<Character, Frequency> tone :
          new TreeMap<>(charted(table, plan, capcode, tones)).entrySet()) {
        if (tones.putIfAbsent(tone.getKey(), tone.getValue()) != null) {
          throw new Refusal("the capcode gives tone " + tone.getKey() + ", which is also written");
        }
        sound &= checkRange(table, tone.getKey(), tone.getValue(), place);
      }
      return sound;
    } catch (Refusal refusal) {
      faults.add(PcsFinding.PCS_TABLE, place, refusal.reason());
      return false;
    }
  }

  private static Map<Character, Frequency> charted(
      ToneTable table, CodePlan plan, String capcode, Map<Character, Frequency> written) {
    boolean ge = table.getFormat() == TableFormat.GE;
    if (!ge && capcode.matches("\\d\\d")) {
      // A group call code names tone B alone.
      return Map.of(
          'B',
          TonePair.block(plan, capcode.substring(0, 1))
              .getSecond()
              .getTones()
              .get(capcode.charAt(1) - '0'));
    }
    TonePair pair = TonePair.of(plan, capcode);
    return Map.of(
        'A',
        pair.first(),
        'B',
        ge && pair.isEqual() ? written.getOrDefault('D', STANDARD_D) : pair.second());
  }

  private boolean checkRange(ToneTable table, char letter, Frequency tone, ModelPlace place) {
    TableRules rules = rulesOf(table);
    if (tone.compareTo(rules.lowest()) >= 0 && tone.compareTo(rules.highest()) <= 0) {
      return true;
    }
    // The manual lets D be any tone; that is taken as any that the receiver's audio passes.
    boolean allowed = letter == 'D' && tone.hertz() >= 300 && tone.hertz() <= 3000;
    faults.add(
        Finding.of(
                PcsFinding.PCS_TONE_RANGE,
                place,
                "tone "
                    + letter
                    + ", "
                    + tone
                    + ", is outside the range of a "
                    + TableTones.title(table.getFormat())
                    + " table, "
                    + rules.lowest()
                    + " to "
                    + rules.highest())
            .as(allowed ? Severity.WARNING : Severity.ERROR));
    return allowed;
  }

  private static TableRules rulesOf(ToneTable table) {
    return table.getFormat() == TableFormat.GE ? GE : MOTOROLA;
  }
}
