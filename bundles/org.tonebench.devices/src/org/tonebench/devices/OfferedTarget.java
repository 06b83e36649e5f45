package org.tonebench.devices;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * A pager, group or stack that an encoder which sends any code is to hold under its name.
 *
 * @param label empty where it has none
 * @param number what other systems call it by; empty where it has none
 * @param addresses those of a pager or group that the encoder's transmitter serves
 * @param entries the names in a stack; empty for a pager or group
 * @param gap a stack's pause, where the stack states one
 */
public record OfferedTarget(
    String name,
    String label,
    String number,
    EObject source,
    List<PagedAddress> addresses,
    List<String> entries,
    Optional<Duration> gap) {}
