package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;

/**
 * A siren's double tone as it was heard.
 *
 * @param tonesBefore the steady tones of the seconds before it, among which any siren whose code
 *     was sent is still listening
 */
public record DoubleTone(Duration start, Duration length, List<HeardTone> tonesBefore)
    implements HeardPage.PageDetail {}
