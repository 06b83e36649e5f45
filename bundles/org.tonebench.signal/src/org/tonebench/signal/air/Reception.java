package org.tonebench.signal.air;

import java.util.List;
import java.util.Optional;

/**
 * All that pagers decide on, in order of time. It is worked out from a transmission's description
 * or measured from audio, and pagers cannot tell which.
 */
public record Reception(List<HeardTone> tones, List<HeardPage> pages, Optional<Guard> guard) {}
