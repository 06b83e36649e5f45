package org.tonebench.signal.radio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.format.DecoderListener;

/**
 * Collects all that a scanner finds, for audio that is short enough to be treated as one reception.
 */
public final class ReceptionCollector implements DecoderListener {
  private final List<HeardTone> tones = new ArrayList<>();
  private final List<HeardPage> pages = new ArrayList<>();
  private final List<HeardId> stationIds = new ArrayList<>();
  private final List<HeardSound> sounds = new ArrayList<>();

  /** What every format finds in these samples. */
  public static ReceptionCollector of(float[] samples, int rate) {
    var log = new ReceptionCollector();
    var scanner = new PageScanner(rate, PagingFormats.all(), log);
    scanner.accept(samples, samples.length);
    scanner.finish();
    return log;
  }

  @Override
  public void page(HeardPage page) {
    pages.add(page);
  }

  @Override
  public void tone(HeardTone tone) {
    tones.add(tone);
  }

  @Override
  public void stationId(HeardId id) {
    stationIds.add(id);
  }

  @Override
  public void sound(HeardSound sound) {
    sounds.add(sound);
  }

  public List<HeardSound> sounds() {
    return List.copyOf(sounds);
  }

  /** In order of time. */
  public List<HeardPage> pages() {
    return pages.stream().sorted(Comparator.comparing(HeardPage::start)).toList();
  }

  public List<HeardId> stationIds() {
    return List.copyOf(stationIds);
  }

  public Reception reception(Optional<Guard> guard) {
    return new Reception(List.copyOf(tones), pages(), guard);
  }
}
