package org.tonebench.devices.emulate;

import java.util.List;

/**
 * The subcommand of a make of receiver. All take a system, a pager and steps.
 *
 * @param steps lines of help for the steps that only this make has
 */
public record ReceiverEmulation(String summary, List<String> steps, List<String> examples)
    implements MakeEmulation {}
