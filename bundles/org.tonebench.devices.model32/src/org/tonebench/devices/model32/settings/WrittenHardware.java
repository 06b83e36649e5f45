package org.tonebench.devices.model32.settings;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.MemoryReader;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model32.Jumper;
import org.tonebench.model.model32.Model32;
import org.tonebench.model.model32.Model32Package.Literals;

/** What an encoder's text says of its line, options and jumpers. */
public final class WrittenHardware {
  private WrittenHardware() {}

  /** What is not written is the least that the memory needs. */
  public static Model32Hardware of(
      Model32 encoder, TerminalMemory memory, Consumer<Finding> findings) {
    BiConsumer<ModelPlace, String> faults =
        (place, message) ->
            findings.accept(Finding.of(Model32Finding.TERMINAL_SETTING, place, message));
    Model32Hardware least = Model32Hardware.forMemory(memory);
    int feed =
        (Integer)
            new MemoryReader(memory.image(), Model32Finding.TERMINAL_SETTING, findings)
                .worded(
                    (setting, text) ->
                        "a DID trunk feeds "
                            + SettingValues.range(setting)
                            + " digits, not "
                            + text)
                .checked(Model32Memory.FEED_DIGITS, encoder)
                .orElse(least.feedDigits());
    boolean talkback = least.talkback() || Boolean.TRUE.equals(encoder.getTalkback());
    if (talkback && memory.capacity() == TerminalMemory.SMALL) {
      findings.accept(
          Finding.of(
              Model32Finding.TERMINAL_CAPACITY,
              ModelPlace.of(encoder, Literals.MODEL32__CAPACITY),
              "talkback and its settings need a 1000-call Model 32"));
    } else if (talkback && Boolean.FALSE.equals(encoder.getTalkback())) {
      faults.accept(
          ModelPlace.of(encoder, Literals.MODEL32__TALKBACK),
          "two-way codes and the settings for mobiles need the talkback option");
    }
    return new Model32Hardware(
        encoder.getLine(),
        feed,
        talkback,
        least.dialClickCard() || encoder.isSetDialClick(),
        moved(encoder, faults, findings));
  }

  private static Set<BoardJumper> moved(
      Model32 encoder, BiConsumer<ModelPlace, String> faults, Consumer<Finding> findings) {
    Set<BoardJumper> seen = EnumSet.noneOf(BoardJumper.class);
    Set<BoardJumper> moved = EnumSet.noneOf(BoardJumper.class);
    for (Jumper written : encoder.getJumpers()) {
      Optional<BoardJumper> jumper = BoardJumper.labelled(written.getLabel());
      ModelPlace label = ModelPlace.of(written, Literals.JUMPER__LABEL);
      if (jumper.isEmpty()) {
        faults.accept(
            label,
            "the Model 32's jumper to choose is "
                + EnglishText.or(Stream.of(BoardJumper.values()).map(BoardJumper::name).toList())
                + ", not "
                + written.getLabel());
      } else if (!seen.add(jumper.get())) {
        faults.accept(label, jumper.get() + " has a position already");
      } else if (written.getPosition().equalsIgnoreCase("B")) {
        moved.add(jumper.get());
      } else if (!written.getPosition().equalsIgnoreCase("A")) {
        faults.accept(
            ModelPlace.of(written, Literals.JUMPER__POSITION),
            jumper.get()
                + " is A ("
                + jumper.get().meaning(false)
                + ") or B ("
                + jumper.get().meaning(true)
                + ")");
      }
    }
    // JP6 de-emphasizes the voice along with the tones, and JP10 makes up for that.
    if (moved.contains(BoardJumper.JP6) && !seen.contains(BoardJumper.JP10)) {
      moved.add(BoardJumper.JP10);
    } else if (moved.contains(BoardJumper.JP6) && !moved.contains(BoardJumper.JP10)) {
      encoder.getJumpers().stream()
          .filter(
              written ->
                  BoardJumper.labelled(written.getLabel()).equals(Optional.of(BoardJumper.JP10))
                      && written.getPosition().equalsIgnoreCase("A"))
          .forEach(
              written ->
                  findings.accept(
                      Finding.of(
                          Model32Finding.TERMINAL_NO_EFFECT,
                          ModelPlace.of(written, Literals.JUMPER__POSITION),
                          "with JP6 in B, JP10 in A does not give flat voice but de-emphasizes it; put JP10 in B")));
    }
    return moved;
  }
}
