package org.tonebench.runtime.server;

import java.time.Duration;
import org.tonebench.runtime.queue.PageQueue;

/**
 * What every session needs.
 *
 * @param idle how long a client may take over its next command, block or request
 */
public record ServerSetup(PageQueue queue, SharedSecret secret, Duration idle) {}
