package org.tonebench.devices.generic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.memory.program.ProgramSession;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.dtmf.DtmfKeypad;

/**
 * A telephone keypad with PAGE and CLEAR in front of a make's paging rules. The way into program
 * mode is not part of a memory model, so it is a control of the simulator.
 */
final class KeypadEmulator implements EncoderEmulator {
  private static final String PAGE = "<page>";
  private static final String CLEAR = "<clear>";
  private static final String PROGRAM = "<program>";
  private static final String READY = "ready";

  private final DtmfProgrammedMake make;
  private final MemoryImage memory;
  private Optional<ProgramSession> session = Optional.empty();
  private String entry = "";
  private String status = READY;

  KeypadEmulator(DtmfProgrammedMake make, MemoryImage memory) {
    this.make = make;
    this.memory = memory;
  }

  @Override
  public List<Transmission> dial(String keys, String message) {
    session = Optional.empty();
    return page(checked(keys.replaceAll("(?i)\\h|<page>\\h*$", "")), message);
  }

  @Override
  public List<List<String>> keypad() {
    return Stream.concat(
            IntStream.range(0, 4)
                .mapToObj(
                    row -> List.of(DtmfKeypad.KEYS.substring(4 * row, 4 * row + 4).split(""))),
            Stream.of(List.of(CLEAR, PAGE)))
        .toList();
  }

  @Override
  public List<EmulatorControl> controls() {
    return List.of(new EmulatorControl(PROGRAM, "Enter program mode"));
  }

  @Override
  public List<Transmission> press(String key) {
    if (key.equals(PAGE)) {
      return session.isPresent() ? List.of() : page(entry, "");
    }
    if (key.equals(CLEAR) || key.equals(PROGRAM)) {
      entry = "";
      session = key.equals(PROGRAM) ? Optional.of(new ProgramSession(memory)) : Optional.empty();
      status = session.isPresent() ? "program mode: key a command" : READY;
    } else if (session.isPresent()) {
      checked(key)
          .chars()
          .forEach(each -> session.ifPresent(open -> answer(open.press((char) each))));
    } else {
      entry += checked(key);
    }
    return List.of();
  }

  @Override
  public String display() {
    return session.map(ProgramSession::typed).orElse(entry);
  }

  @Override
  public String status() {
    return status;
  }

  private void answer(KeyReply reply) {
    if (reply instanceof KeyReply.KeyRejected rejected) {
      status = "rejected: " + rejected.reason();
    } else if (reply instanceof KeyReply.KeyAccepted accepted) {
      status = accepted.keyed().meaning();
      if (accepted.keyed().command().getAction() == CommandAction.EXIT) {
        session = Optional.empty();
      }
    }
  }

  private List<Transmission> page(String keys, String message) {
    Optional<Transmission> sent = make.send(memory, keys, message);
    entry = "";
    status = sent.isPresent() ? READY : "the keys were rejected";
    return sent.stream().toList();
  }

  private String checked(String written) {
    String keys = written.toUpperCase(Locale.ROOT);
    Optional<String> other = SourceSyntax.firstCharacterNotIn(keys, DtmfKeypad.KEYS);
    if (other.isPresent()) {
      throw new Refusal(
          "the "
              + make.title()
              + " has no key "
              + other.get()
              + "; it has 0 to 9, *, # and A to D");
    }
    return keys;
  }
}
