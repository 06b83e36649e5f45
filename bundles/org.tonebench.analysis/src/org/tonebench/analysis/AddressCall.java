package org.tonebench.analysis;

import java.util.Optional;
import org.tonebench.devices.PagedAddress;

/**
 * A page to one address of a pager or group.
 *
 * @param encoder the encoder, where it alters the page (its timing, say); else empty
 */
public record AddressCall(
    PagingTarget target, PagedAddress address, Optional<ConfiguredEncoder> encoder) {}
