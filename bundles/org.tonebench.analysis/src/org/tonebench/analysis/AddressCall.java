package org.tonebench.analysis;

import java.util.Optional;
import org.tonebench.devices.PagedAddress;

/**
 * A page to one address of a pager or group.
 *
 * @param unit the encoder that sends it otherwise than it is written; empty for the page as written
 */
public record AddressCall(
    PagingTarget target, PagedAddress destination, Optional<ConfiguredEncoder> unit) {}
