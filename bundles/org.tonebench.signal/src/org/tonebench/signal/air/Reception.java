package org.tonebench.signal.air;

import java.util.List;
import java.util.Optional;

/**
 * The tones, pages and guard on which a pager decides whether to alert, in order of time. They are
 * either predicted from a transmission or measured from audio; pagers treat both alike.
 */
public record Reception(List<HeardTone> tones, List<HeardPage> pages, Optional<Guard> guard) {}
