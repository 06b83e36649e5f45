package org.tonebench.devices.emulate;

import java.nio.file.Path;
import java.util.List;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.signal.air.Transmission;

/**
 * An emulated encoder after it has been worked.
 *
 * @param sent each key-up
 * @param screen the lines on an attached terminal, if there is one
 * @param inputs the files that were read, which the audio must not overwrite
 */
public record EmulateResult(
    EncoderEmulator emulator, List<Transmission> sent, List<String> screen, List<Path> inputs) {}
