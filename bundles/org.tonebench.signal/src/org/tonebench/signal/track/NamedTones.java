package org.tonebench.signal.track;

import java.util.List;
import org.tonebench.signal.air.HeardSound;

/** Tones that a reader has taken for a sound that is no page. */
record NamedTones(HeardSound.SoundKind kind, List<MeasuredTone> tones) {}
