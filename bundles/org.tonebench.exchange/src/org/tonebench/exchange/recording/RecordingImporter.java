package org.tonebench.exchange.recording;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.recording.timeline.RecordingTimeline;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.twotone.TimedCode;

/** Makes a pager of each distinct page in a recording. */
public final class RecordingImporter implements FileImporter {

  @Override
  public FileKind kind() {
    return FileKind.RECORDING;
  }

  @Override
  public boolean recognises(ImportInput input) {
    return input.options().rate().isPresent()
        || Files.isRegularFile(input.path()) && RecordingFiles.startsAsAudio(input.path());
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    var draft = new SystemDraft(input);
    List<List<RecordedPage>> distinct = new ArrayList<>();
    try (Recording recording = RecordingFiles.open(input.path(), input.options().rate())) {
      RecordingTimeline timeline =
          RecordingTimeline.of(recording, RecordingScanner.ScanOptions.all(), (block, count) -> {});
      noteSounds(draft, timeline.sounds());
      for (RecordedPage page : withoutFirstCallsToSirens(timeline.pages())) {
        if (page.doubts().contains(PageDoubt.LOST_KEYS)) {
          draft.note(
              ExchangeNote.warning("a DTMF string is left out: " + page.doubtsText())
                  .at(placeOf(page)));
          continue;
        }
        distinct.stream()
            .filter(known -> codeOf(known.get(0)).isMeasuredAs(codeOf(page)))
            .findFirst()
            .ifPresentOrElse(
                known -> known.add(page), () -> distinct.add(new ArrayList<>(List.of(page))));
      }
      recording.damage().ifPresent(damage -> draft.note(ExchangeNote.warning(damage)));
    }
    for (List<RecordedPage> pages : distinct) {
      RecordedPage first = pages.get(0);
      String place = placeOf(first);
      boolean doubtful = pages.stream().noneMatch(page -> page.doubts().isEmpty());
      if (doubtful) {
        draft.note(
            ExchangeNote.warning(codeOf(first).text() + " is doubtful: " + first.doubtsText())
                .at(place));
      }
      String remark =
          "heard "
              + (pages.size() == 1 ? "" : pages.size() + " times, first ")
              + place
              + first.guard().map(guard -> ", with guard " + guard.text()).orElse("")
              + (doubtful ? "; doubtful" : "");
      draft.add(
          ImportedEntry.pager(
              place, "", address(pages, timing -> draft.define(place, timing)), remark));
    }
    return draft.finish(this, "holds no page");
  }

  /** A siren's call-out begins with its five tones alone, which are no pager's. */
  private static List<RecordedPage> withoutFirstCallsToSirens(List<RecordedPage> pages) {
    return IntStream.range(0, pages.size())
        .filter(at -> at + 1 == pages.size() || !repeats(pages.get(at + 1), pages.get(at)))
        .mapToObj(pages::get)
        .toList();
  }

  private static boolean repeats(RecordedPage siren, RecordedPage first) {
    return siren.isRevised()
        && codeOf(siren).isMeasuredAs(codeOf(first))
        && siren.heard().start().minus(first.heard().end()).toMillis() < 1000;
  }

  private static void noteSounds(SystemDraft draft, List<HeardSound> sounds) {
    if (!sounds.isEmpty()) {
      draft.note(
          ExchangeNote.info(
              "left out as no page: "
                  + EnglishText.and(
                      sounds.stream().map(sound -> sound.kind().text()).distinct().toList())));
    }
  }

  private static String placeOf(RecordedPage page) {
    return "at " + Decimals.text(Durations.seconds(page.heard().start()), 1, 1) + " s";
  }

  private static PagerCode codeOf(RecordedPage page) {
    return page.heard().page().code();
  }

  private static ImportedAddress address(
      List<RecordedPage> pages, Function<TwoToneTiming, String> declared) {
    PagerCode code = codeOf(pages.get(0));
    if (!(code instanceof TimedCode)) {
      return new ImportedAddress.WrittenAddress(code.text());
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
    return new ImportedAddress.ToneAddress(
        tones, new HeardTiming(tones, pages).name(declared), "", true);
  }
}
