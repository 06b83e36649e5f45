package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.track.ToneDetail;

/**
 * A siren's double tone as it was heard.
 *
 * @param tones its two tones, the lower first
 * @param call what was measured of the five tones that it follows
 * @param tonesBefore the steady tones of the seconds before it, among which any siren whose code
 *     was sent is still listening
 */
public record DoubleTone(List<HeardTone> tones, ToneDetail call, List<HeardTone> tonesBefore)
    implements ToneDetail.DetailHolder {
  /** Empty for a page that has none. */
  public static Optional<DoubleTone> of(HeardPage page) {
    return page.detail().filter(DoubleTone.class::isInstance).map(DoubleTone.class::cast);
  }

  public Duration start() {
    return tones.get(0).start();
  }

  @Override
  public ToneDetail toneDetail() {
    return call;
  }
}
