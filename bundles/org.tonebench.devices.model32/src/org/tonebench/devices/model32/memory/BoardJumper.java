package org.tonebench.devices.model32.memory;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The jumpers that an installer chooses, with what each position means. All leave the factory in A.
 */
public enum BoardJumper {
  JP2("AC wall transformer", "12 V DC supply"),
  JP4("push-to-talk closes to ground", "push-to-talk is an isolated contact"),
  JP5("receiver audio of 0.1 to 1 V rms", "receiver audio above 1 V rms, 20 dB down"),
  JP6("flat tones", "de-emphasized tones, for a microphone input"),
  JP7("mode output low for data", "mode output high for data"),
  JP8("busy input from a relay, an open collector or TTL", "busy input from a weak driven signal"),
  JP9("low input means busy", "high or open input means busy"),
  JP10("flat voice", "pre-emphasized voice, or flat with JP6 in B"),
  JP11("programming allowed", "programming locked");

  private final String inA;
  private final String inB;

  BoardJumper(String inA, String inB) {
    this.inA = inA;
    this.inB = inB;
  }

  /** By its label, with or without the JP. */
  public static Optional<BoardJumper> labelled(String label) {
    return Stream.of(values())
        .filter(
            jumper -> jumper.name().equalsIgnoreCase(label) || jumper.name().equals("JP" + label))
        .findFirst();
  }

  public String meaning(boolean moved) {
    return moved ? inB : inA;
  }
}
