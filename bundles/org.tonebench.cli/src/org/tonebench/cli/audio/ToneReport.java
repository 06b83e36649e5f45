package org.tonebench.cli.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.cli.shell.JsonMembers;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.ToneDetail;

/** Describes what was measured of a tone page, what is doubtful in it, and sounds that are none. */
public final class ToneReport {
  /** De-emphasis alone sets the tones of a page this many decibels apart. */
  private static final double USUAL_TWIST = 12;

  private ToneReport() {}

  /** The words that go beside the page. */
  static List<String> notes(RecordedPage page) {
    List<String> notes = new ArrayList<>();
    Optional<ToneDetail> detail = ToneDetail.of(page.heard());
    status(detail).ifPresent(status -> notes.add("status " + status));
    detail
        .flatMap(ToneDetail::twist)
        .filter(twist -> twist.value() > USUAL_TWIST)
        .ifPresent(twist -> notes.add("twist " + new Decibels(Math.rint(twist.value()))));
    if (!page.doubts().isEmpty()) {
      notes.add("doubtful");
    }
    return notes;
  }

  /** Adds the keys of what was measured. */
  static void add(JsonMembers json, RecordedPage page) {
    Optional<ToneDetail> detail = ToneDetail.of(page.heard());
    List<Double> levels = new ArrayList<>();
    for (MeasuredTone tone : detail.map(ToneDetail::tones).orElse(List.of())) {
      levels.add(tone.decibels().rounded().value());
    }
    json.add(
        "levels",
        levels,
        "twist",
        detail.flatMap(ToneDetail::twist).map(Decibels::value),
        "status",
        status(detail),
        "keys",
        detail.map(ToneDetail::keys).filter(keys -> !keys.isEmpty()),
        "doubts",
        page.doubts().stream().map(PageDoubt::text).toList());
  }

  public static JsonMembers json(HeardSound sound) {
    return new JsonMembers()
        .add(
            "start", sound.start(),
            "length", sound.length(),
            "kind", sound.kind().text(),
            "tones", sound.pitches());
  }

  private static Optional<String> status(Optional<ToneDetail> detail) {
    return detail.map(ToneDetail::status).filter(status -> !status.isEmpty());
  }
}
