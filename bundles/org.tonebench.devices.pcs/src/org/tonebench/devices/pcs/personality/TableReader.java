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
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.model.receivers.TableTone;
import org.tonebench.model.receivers.ToneTable;
import org.tonebench.signal.Frequency;

/** Reads a radio's Type 99 tables into its memory. */
record TableReader(MemoryImage memory, ReceiverFindings findings) {
  private static final MemorySetting CAPCODE = PcsMemory.MAP.setting(TONE_TABLE__CAPCODE);
  private static final MemorySetting TONE_D = PcsMemory.MAP.setting("ge-tone-d");
  private static final Frequency STANDARD_D = (Frequency) TONE_D.getDefaultValue();

  List<TableTones> read(EricssonPcs radio) {
    Set<Integer> taken = new HashSet<>();
    List<TableTones> tables = new ArrayList<>();
    for (ToneTable table : radio.getTables()) {
      int number = Objects.requireNonNullElse(table.getNumber(), 0);
      ModelPlace place = ModelPlace.of(table, TONE_TABLE__NUMBER);
      if (number < 1 || number > memory.count(PcsMemory.TABLES)) {
        findings.add(PcsFinding.PCS_TABLE, place, "the radio has tables 1 and 2, not " + number);
      } else if (!taken.add(number)) {
        findings.add(PcsFinding.PCS_TABLE, place, "table " + number + " is written twice");
      } else {
        read(table, number).ifPresent(tables::add);
      }
    }
    tables.sort(Comparator.comparingInt(TableTones::number));
    return tables;
  }

  /** Empty where a tone is faulty, so that the slots that use the table report nothing more. */
  private Optional<TableTones> read(ToneTable table, int number) {
    Map<Character, Frequency> tones = new TreeMap<>();
    boolean valid = true;
    for (TableTone tone : table.getTones()) {
      valid &= add(table, tone, tones);
    }
    if (table.getFormat() == TableFormat.GE) {
      tones.putIfAbsent('D', STANDARD_D);
    }
    Optional<TableTones.TableCapcode> capcode = Optional.empty();
    if (table.getCapcode() != null) {
      CodePlan plan = table.getPlan() == null ? manualsPlan(table.getFormat()) : table.getPlan();
      String digits = table.getCapcode().toUpperCase(Locale.ROOT);
      valid &= !plan.eIsProxy() && ToneCharts.isComplete(plan) && add(table, plan, digits, tones);
      capcode = Optional.of(new TableTones.TableCapcode(plan, digits));
    }
    if (!valid) {
      return Optional.empty();
    }
    var read = new TableTones(table, number, table.getFormat(), capcode, tones);
    store(read);
    return Optional.of(read);
  }

  /** The plan whose chart the manual prints for a format. */
  private static CodePlan manualsPlan(TableFormat format) {
    return BuiltInCatalog.plan(format == TableFormat.GE ? "GeX" : "General");
  }

  private void store(TableTones table) {
    int item = table.number() - 1;
    memory.setWritten(TableTones.FORMAT, item, table.format());
    table.capcode().ifPresent(capcode -> memory.setWritten(CAPCODE, item, capcode.text()));
    for (MemorySetting setting : TableTones.toneSettings(table.format())) {
      String letter = setting.getKeyword();
      Optional<Frequency> tone = table.tone(letter.charAt(0));
      if (table.source().getTones().stream()
          .anyMatch(written -> letter.equalsIgnoreCase(written.getLetter()))) {
        memory.setWritten(setting, item, tone.orElseThrow());
      } else {
        tone.ifPresent(derived -> memory.set(setting, item, derived));
      }
    }
  }

  private boolean add(ToneTable table, TableTone tone, Map<Character, Frequency> tones) {
    String letter = String.valueOf(tone.getLetter()).toUpperCase(Locale.ROOT);
    List<String> letters =
        TableTones.toneSettings(table.getFormat()).stream().map(MemorySetting::getKeyword).toList();
    ModelPlace place = ModelPlace.of(tone, TABLE_TONE__LETTER);
    if (!letters.contains(letter)) {
      findings.add(
          PcsFinding.PCS_TABLE,
          place,
          "a "
              + TableTones.title(table.getFormat())
              + " table has tones "
              + EnglishText.and(letters)
              + ", not "
              + tone.getLetter());
      return false;
    }
    if (tone.getTone() == null) {
      return false;
    }
    if (tones.putIfAbsent(letter.charAt(0), tone.getTone()) != null) {
      findings.add(PcsFinding.PCS_TABLE, place, "tone " + letter + " is written twice");
      return false;
    }
    return checkRange(
        table, letter.charAt(0), tone.getTone(), ModelPlace.of(tone, TABLE_TONE__TONE));
  }

  private boolean add(
      ToneTable table, CodePlan plan, String capcode, Map<Character, Frequency> tones) {
    ModelPlace place = ModelPlace.of(table, TONE_TABLE__CAPCODE);
    try {
      boolean valid = true;
      for (Map.Entry<Character, Frequency> tone :
          new TreeMap<>(tonesOfCapcode(table, plan, capcode, tones)).entrySet()) {
        if (tones.putIfAbsent(tone.getKey(), tone.getValue()) != null) {
          throw new Refusal("the capcode gives tone " + tone.getKey() + ", which is also written");
        }
        valid &= checkRange(table, tone.getKey(), tone.getValue(), place);
      }
      return valid;
    } catch (Refusal refusal) {
      findings.add(PcsFinding.PCS_TABLE, place, refusal.reason());
      return false;
    }
  }

  private static Map<Character, Frequency> tonesOfCapcode(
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
    MemorySetting toneA = TableTones.toneSettings(table.getFormat()).get(0);
    if (SettingValues.legal(toneA, tone).isPresent()) {
      return true;
    }
    // The manual lets D be any tone; that is taken as any that the receiver's audio passes.
    boolean allowed = letter == 'D' && SettingValues.legal(TONE_D, tone).isPresent();
    findings.add(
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
                    + SettingValues.span(toneA))
            .as(allowed ? Severity.WARNING : Severity.ERROR));
    return allowed;
  }
}
