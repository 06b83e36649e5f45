package org.tonebench.analysis;

import java.util.Optional;
import org.tonebench.devices.PagedAddress;

/**
 * A page to one address of a pager or group.
 *
 * @param encoder the encoder that sends it otherwise than it is written; empty for the page as
 *     written
 */
public record AddressCall(
    PagingTarget target, PagedAddress address, Optional<ConfiguredEncoder> encoder) {}
