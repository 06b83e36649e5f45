package org.tonebench.analysis.proof;

import java.util.List;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.signal.air.Transmission;

/** What an emulator sent for a call, before the channel adds its guard and path. */
public record DialledCall(EncoderCall call, List<Transmission> keyUps) {}
