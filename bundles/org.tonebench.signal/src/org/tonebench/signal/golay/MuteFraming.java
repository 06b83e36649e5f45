package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.nrz.DataFraming;
import org.tonebench.signal.nrz.SoftBits;
import org.tonebench.signal.nrz.SyncWord;

/**
 * Finds the code that ends a voice page, so that nothing in its speech is taken for a tone page.
 */
final class MuteFraming implements DataFraming {
  private static final Duration SHORTEST_TALK = Duration.ofSeconds(1);
  private static final Duration LONGEST_TALK = Duration.ofMinutes(1);

  private final SyncWord sync = GolayElements.syncOn(AddressWords.ACTIVATION);
  private Optional<Duration> talkStart = Optional.empty();

  void newTransmission() {
    talkStart = Optional.empty();
  }

  void heard(HeardPage page) {
    if (page.page().code() instanceof GolayCode code && code.isVoice()) {
      talkStart = Optional.of(page.end());
    }
  }

  @Override
  public double baud() {
    return GolayElements.BAUD;
  }

  @Override
  public SyncWord sync() {
    return sync;
  }

  @Override
  public Optional<FrameReader> open(SoftBits before, boolean inverted, Consumer<HeardPage> pages) {
    Duration end =
        before.time().plus(Durations.ofSeconds((double) GolayElements.BLOCK / GolayElements.BAUD));
    return talkStart
        .filter(
            start ->
                end.minus(start).compareTo(SHORTEST_TALK) > 0
                    && end.minus(start).compareTo(LONGEST_TALK) < 0)
        .map(start -> new VoiceSpan(new DataSpan(start, end)));
  }

  private record VoiceSpan(DataSpan stretch) implements FrameReader {
    @Override
    public boolean read(SoftBits bits) {
      return false;
    }

    @Override
    public Optional<DataSpan> proven() {
      return Optional.of(stretch);
    }

    @Override
    public void finish() {}
  }
}
