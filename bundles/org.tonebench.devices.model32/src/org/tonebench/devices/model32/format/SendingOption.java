package org.tonebench.devices.model32.format;

import org.tonebench.devices.model32.memory.CodeFormat;

/**
 * A block setting and a pager code that together send a wanted page.
 *
 * @param block states only what the code needs
 * @param ending the last two digits of the pager code
 */
public record SendingOption(CodeFormat block, int ending) {}
