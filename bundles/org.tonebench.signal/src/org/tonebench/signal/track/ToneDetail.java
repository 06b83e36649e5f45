package org.tonebench.signal.track;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.air.HeardPage;

/**
 * What was measured of a tone page.
 *
 * @param tones in the order sent, each whole across any dropout; for DTMF, each key's low tone and
 *     then its high tone
 * @param doubts empty for a page that is beyond doubt
 * @param keys a DTMF string with {@link #LOST} where a key is missing; empty where none is
 * @param status the digits that follow a 5/6-tone address; empty for none
 */
public record ToneDetail(
    List<MeasuredTone> tones, List<PageDoubt> doubts, String keys, String status)
    implements HeardPage.PageDetail {
  public static final char LOST = '?';

  /** The detail of a page that is a tone page and something more. */
  public interface DetailHolder extends HeardPage.PageDetail {
    ToneDetail toneDetail();
  }

  public ToneDetail {
    tones = List.copyOf(tones);
    doubts = List.copyOf(doubts);
  }

  /** Empty for a page of data, and for one that was not measured in audio. */
  public static Optional<ToneDetail> of(HeardPage page) {
    Optional<HeardPage.PageDetail> detail = page.detail();
    if (detail.isPresent() && detail.get() instanceof DetailHolder holder) {
      return Optional.of(holder.toneDetail());
    }
    return detail.filter(ToneDetail.class::isInstance).map(ToneDetail.class::cast);
  }

  /** Its doubts as one sentence, which shows where any keys were lost. */
  public String doubtsText() {
    return doubts.stream()
        .map(doubt -> doubt.text() + (doubt == PageDoubt.LOST_KEYS ? " (" + keys + ")" : ""))
        .collect(Collectors.joining("; "));
  }

  /** How much louder its loudest tone is than its faintest; empty for a single tone. */
  public Optional<Decibels> twist() {
    var levels = tones.stream().mapToDouble(tone -> tone.decibels().value()).summaryStatistics();
    return tones.size() < 2
        ? Optional.empty()
        : Optional.of(new Decibels(levels.getMax() - levels.getMin()).rounded());
  }
}
