package org.tonebench.exchange.detector;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Reads the detectors of iCAD and of fd-tone-notify. */
public enum JsonDetectorImporter implements FileImporter {
  ICAD(FileKind.ICAD),
  FD_TONE_NOTIFY(FileKind.FD_TONE_NOTIFY);

  private static final List<String> ICAD_TONES = List.of("a_tone", "b_tone", "c_tone", "d_tone");

  private final FileKind kind;

  JsonDetectorImporter(FileKind kind) {
    this.kind = kind;
  }

  @Override
  public FileKind kind() {
    return kind;
  }

  @Override
  public boolean recognises(ImportInput input) {
    if (!JsonInput.isJson(input)) {
      return false;
    }
    JsonObject root = JsonInput.of(input);
    return this == ICAD
        ? root.asMap().values().stream().anyMatch(value -> JsonInput.object(value).has("a_tone"))
        : list(detection(root).get("detectors")).stream()
            .anyMatch(value -> JsonInput.object(value).has("tones"));
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    var draft = new SystemDraft(input);
    JsonObject root = JsonInput.of(input);
    if (this == ICAD) {
      int number = 0;
      for (Map.Entry<String, JsonElement> named : root.entrySet()) {
        JsonObject rest = JsonInput.object(named.getValue()).deepCopy();
        List<String> tones =
            ICAD_TONES.stream().map(key -> JsonInput.text(rest.remove(key))).toList();
        String percent = JsonInput.text(rest.remove("tone_tolerance"));
        add(
            new ListedDetector("detector " + ++number, named.getKey(), tones, percent, 1, rest),
            draft);
      }
    } else {
      readFdToneNotify(root, draft);
    }
    return draft.finish(this, "has no detectors");
  }

  /** {@code percentPerUnit} turns the file's tolerance into a percentage. */
  private record ListedDetector(
      String place,
      String name,
      List<String> tones,
      String tolerance,
      int percentPerUnit,
      JsonObject rest) {}

  private void readFdToneNotify(JsonObject root, SystemDraft draft) {
    JsonObject detection = detection(root);
    List<String> unread =
        Stream.concat(root.keySet().stream(), detection.keySet().stream())
            .filter(
                key -> !List.of("detection", "detectors", "defaultTolerancePercent").contains(key))
            .distinct()
            .toList();
    if (!unread.isEmpty()) {
      draft.note(ExchangeNote.info("settings that were not read: " + EnglishText.and(unread)));
    }
    int number = 0;
    for (JsonElement detector : list(detection.get("detectors"))) {
      JsonObject rest = JsonInput.object(detector).deepCopy();
      String name = JsonInput.text(rest.remove("name"));
      List<String> tones = list(rest.remove("tones")).stream().map(JsonInput::text).toList();
      String own = JsonInput.text(rest.remove("tolerancePercent"));
      String fraction =
          own.isEmpty() ? JsonInput.text(detection.get("defaultTolerancePercent")) : own;
      add(new ListedDetector("detector " + ++number, name, tones, fraction, 100, rest), draft);
    }
  }

  private void add(ListedDetector detector, SystemDraft draft) {
    String place = detector.place();
    List<String> given =
        detector.tones().stream().filter(tone -> !CellNumbers.isNothing(tone)).toList();
    try {
      if (given.isEmpty() || given.size() > 2) {
        throw new Refusal("it has " + given.size() + " tones, and an address has one or two");
      }
      List<Frequency> tones =
          given.stream().map(JsonDetectorImporter::number).map(Frequency::new).toList();
      if (tones.size() == 1) {
        draft.note(ExchangeNote.info("it has one tone, so it was read as a long tone").at(place));
      }
      Tolerance share =
          detector.tolerance().isEmpty()
              ? Tolerance.DEFAULT
              : new Tolerance(number(detector.tolerance()) * detector.percentPerUnit());
      draft.add(
          new ImportedEntry(
              place,
              PagingTarget.TargetKind.PAGER,
              "",
              detector.name(),
              "",
              List.of(new ImportedAddress.ToneAddress(tones, "", "", false)),
              List.of(),
              share.equals(Tolerance.DEFAULT) ? List.of() : List.of("tolerance " + share),
              List.of(),
              KeptSettings.remark(kind, detector.rest())));
    } catch (Refusal refusal) {
      draft.leaveOut(
          place, (detector.name() + " " + String.join(", ", given)).strip(), refusal.reason());
    }
  }

  private static double number(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d+)?")) {
      throw new Refusal(SystemDraft.excerpt(text) + " is not a plain number");
    }
    return Double.parseDouble(text);
  }

  private static JsonObject detection(JsonObject root) {
    return root.has("detection") ? JsonInput.object(root.get("detection")) : root;
  }

  private static List<JsonElement> list(@Nullable JsonElement value) {
    return value instanceof JsonArray array ? array.asList() : List.of();
  }
}
