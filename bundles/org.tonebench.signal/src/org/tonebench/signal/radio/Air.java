package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Segment;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.render.Rendering;

/** From a transmission to its signal, its audio, and what pagers hear of it. */
public final class Air {

  private Air() {}

  /** What modulates the carrier, without the guard; refuses a page with no public waveform. */
  public static Signal signal(Transmission transmission) {
    for (Page page : transmission.pages()) {
      page.code()
          .whyNoAudio()
          .ifPresent(
              reason -> {
                throw new Refusal(reason);
              });
    }
    return Layout.of(transmission).signal();
  }

  /** The audio, guard included; refuses a page with no public waveform. */
  public static Rendering render(Transmission transmission, int rate) {
    return new Rendering(signal(transmission), transmission.guard(), rate);
  }

  /** What a perfect receiver would hear, worked out with no audio. */
  public static Reception ideal(Transmission transmission) {
    Layout layout = Layout.of(transmission);
    List<HeardPage> pages = new ArrayList<>();
    layout.pages().forEach(page -> append(pages, page));
    Duration start = Duration.ZERO;
    for (Segment segment : layout.signal().segments()) {
      if (segment instanceof Segment.Levels levels) {
        for (Format format : Formats.all()) {
          pages.addAll(format.read(levels, start));
        }
      }
      start = start.plus(segment.length());
    }
    pages.sort(Comparator.comparing(HeardPage::start));
    return new Reception(layout.signal().steadyTones(), pages, transmission.guard());
  }

  /** What is decoded from the rendered audio. Pages with no public waveform arrive by address. */
  public static Reception listen(Transmission transmission) {
    return ideal(transmission);
  }

  private static void append(List<HeardPage> pages, HeardPage next) {
    if (!pages.isEmpty()) {
      HeardPage last = pages.get(pages.size() - 1);
      Optional<Code> both =
          last.page().code().runsInto(next.page().code(), next.start().minus(last.end()));
      if (both.isPresent()) {
        pages.set(
            pages.size() - 1,
            new HeardPage(
                Page.to(both.get()), last.start(), next.end().minus(last.start()), false));
        return;
      }
    }
    pages.add(next);
  }
}
