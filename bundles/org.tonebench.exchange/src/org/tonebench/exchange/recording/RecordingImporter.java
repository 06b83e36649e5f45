package org.tonebench.exchange.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Imported;
import org.tonebench.exchange.Importer;
import org.tonebench.exchange.Input;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Call;
import org.tonebench.exchange.draft.Draft;
import org.tonebench.exchange.draft.Entry;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Timing;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.recording.Recording;
import org.tonebench.signal.recording.Recordings;
import org.tonebench.signal.timeline.Monitor;
import org.tonebench.signal.timeline.Sighting;
import org.tonebench.signal.timeline.Timeline;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Makes a pager of each distinct page in a recording. */
public final class RecordingImporter implements Importer {
  private static final Pattern AUDIO =
      Pattern.compile("RIFF|RF64|fLaC|OggS|ID3|\u00FF[\u00E0-\u00FD]");

  @Override
  public FileKind kind() {
    return FileKind.RECORDING;
  }

  @Override
  public boolean recognises(Input input) {
    return input.options().rate().isPresent() || AUDIO.matcher(input.head()).lookingAt();
  }

  @Override
  public Imported read(Input input) {
    var draft = new Draft(input);
    List<List<Sighting>> distinct = new ArrayList<>();
    try (Recording recording = Recordings.open(input.path(), input.options().rate())) {
      for (Sighting page :
          Timeline.of(recording, Monitor.Interest.all(), (block, count) -> {}).pages()) {
        distinct.stream()
            .filter(known -> isSame(codeOf(known.get(0)), codeOf(page)))
            .findFirst()
            .ifPresentOrElse(
                known -> known.add(page), () -> distinct.add(new ArrayList<>(List.of(page))));
      }
      recording.damage().ifPresent(damage -> draft.note(Note.warning(damage)));
    }
    for (List<Sighting> pages : distinct) {
      Sighting first = pages.get(0);
      String time = Decimals.text(Durations.seconds(first.heard().start()), 1, 1) + " s";
      String place = "at " + time;
      String remark =
          "heard "
              + (pages.size() == 1 ? "" : pages.size() + " times, first ")
              + place
              + first.guard().map(guard -> ", with guard " + guard.text()).orElse("");
      draft.add(Entry.pager(place, "", call(pages, timing -> draft.define(place, timing)), remark));
    }
    return draft.finish(this, "holds no page");
  }

  private static Code codeOf(Sighting page) {
    return page.heard().page().code();
  }

  /** Tones are measured, so two pages are one where a pager could not tell them apart. */
  private static boolean isSame(Code one, Code other) {
    if (!one.format().equals(other.format())) {
      return false;
    }
    if (one instanceof FiveToneCode tones && other instanceof FiveToneCode others) {
      return tones.withToneLength(others.toneLength()).equals(others);
    }
    return one.digits().equals(other.digits())
        && one.function().equals(other.function())
        && (!one.tones().isEmpty() || one.sendsSameAs(other))
        && one.tones().size() == other.tones().size()
        && IntStream.range(0, one.tones().size())
            .allMatch(i -> Tolerance.DEFAULT.accepts(one.tones().get(i), other.tones().get(i)));
  }

  private static Call call(List<Sighting> pages, Function<Timing, String> declared) {
    Code code = codeOf(pages.get(0));
    if (!(code instanceof TwoToneCode || code instanceof LongToneCode)) {
      return new Call.Written(code.text());
    }
    List<Frequency> tones =
        IntStream.range(0, code.tones().size())
            .mapToObj(
                i ->
                    new Frequency(
                        Math.rint(
                                10
                                    * pages.stream()
                                        .mapToDouble(page -> codeOf(page).tones().get(i).hertz())
                                        .average()
                                        .orElseThrow())
                            / 10))
            .toList();
    return new Call.Tones(tones, new HeardTiming(tones, pages).name(declared), "", true);
  }
}
