package org.tonebench.devices.model32.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.PresetCall;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.morse.MorseCode;

/** What a terminal sends for a caller's keys, worked out with no call. */
public final class Model32KeyUps {
  private Model32KeyUps() {}

  /** The page with its repeats, and then the station ID, which has a key-up of its own. */
  public static List<Transmission> of(TerminalMemory memory, String keys) {
    int start = memory.entry("").length();
    int end = start + memory.codeLength();
    int sent = memory.sentFor(Integer.parseInt(keys.substring(start, end)));
    return action(memory, sent, keys.substring(end)).stream()
        .flatMap(
            action ->
                Stream.concat(
                    Stream.of(action.transmission(memory, "")), stationId(memory).stream()))
        .toList();
  }

  /** The key-up of the station ID, where one is programmed. */
  public static Optional<Transmission> stationId(TerminalMemory memory) {
    return memory.isFactory(Model32Memory.STATION_ID)
        ? Optional.empty()
        : Optional.of(
            Transmission.of(
                List.of(
                    Signal.silence(memory.time(Model32Memory.KEY_UP_DELAY)),
                    MorseCode.signal(memory.string(Model32Memory.STATION_ID)))));
  }

  /** Each code that pages another in its place, once for each function that a caller can key. */
  public static List<PresetCall> substitutes(TerminalMemory memory) {
    List<PresetCall> calls = new ArrayList<>();
    for (int code = 0; code < memory.capacity(); code++) {
      int sent = memory.sentFor(code);
      if (sent == code
          || !memory.isValid(code)
          || memory.codeText(code).equals(memory.string(Model32Memory.ACCESS_CODE))) {
        continue;
      }
      String dialled = memory.codeText(code);
      List<String> functions =
          memory
              .format(sent / TerminalMemory.BLOCK_SIZE)
              .map(block -> BlockRules.of(block).callerFunctions(block))
              .orElse(List.of());
      for (String function : functions.isEmpty() ? List.of("") : functions) {
        if (action(memory, sent, function).isPresent()) {
          calls.add(
              new PresetCall(
                  memory.entry(dialled) + function,
                  "substitute " + memory.codeText(sent) + " for " + dialled,
                  Optional.empty()));
        }
      }
    }
    return calls;
  }

  private static Optional<CodeAction> action(TerminalMemory memory, int code, String function) {
    int ending = code % TerminalMemory.BLOCK_SIZE;
    return memory
        .format(code / TerminalMemory.BLOCK_SIZE)
        .filter(block -> BlockRules.of(block).hasTonesFor(block, ending))
        .map(block -> BlockRules.of(block).send(block, ending, function));
  }
}
