package org.tonebench.audit.verdict;

import java.util.List;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.recording.measure.ToneReading;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;

/**
 * A page of the design, set beside what was heard of it.
 *
 * @param designed its steady tones as they should arrive; none for a code that is read as symbols
 * @param tones those that were heard, each with its place among the designed ones
 * @param distance how unlike the two are; 1 is about one percent of a tone
 * @param vocoded whether the tones are a vocoder's standard ones
 */
public record CodeMatch(
    DistinctPage page,
    List<HeardTone> designed,
    List<MatchedTone> tones,
    double distance,
    boolean vocoded) {
  /** A tone that was heard, with the pitch that it should have. */
  public record MatchedTone(int place, Frequency nominal, ToneReading reading) {
    /** By how many percent it is high. */
    public double offset() {
      return reading.percentAbove(nominal);
    }
  }

  public List<Double> offsets() {
    return tones.stream().map(MatchedTone::offset).toList();
  }

  /** Whether a tone at one end of the code was not heard. */
  public boolean lacksTone() {
    return tones.size() < designed.size();
  }

  /** The name of the first pager or group with this code. */
  public String name() {
    return page.calls().get(0).target().name();
  }
}
