package org.tonebench.devices.model32.memory;

import java.util.Optional;
import java.util.Set;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.memory.program.KeyedCommand;
import org.tonebench.devices.memory.program.ProgramSession;
import org.tonebench.model.memory.MemoryCommand;

/**
 * Program mode, with what the memory model does not say: the test modes and a 100-call unit's
 * limits.
 */
public final class TerminalProgrammer {
  private static final String END_OF_TEST = "8021";

  /** The keys of the command that reprograms an HSC pager, up to the end of its present address. */
  private static final int KEYS_TO_OLD_ADDRESS = 12;

  private static final Set<MemoryCommand> TESTS =
      Set.of(Model32Memory.RECORD_PULSES, Model32Memory.CHECK_CLICKS, Model32Memory.ADJUST_CLICKS);

  private final ProgramSession session;
  private Optional<MemoryCommand> test = Optional.empty();
  private String lastTestKeys = "";

  public TerminalProgrammer(TerminalMemory memory) {
    session =
        new ProgramSession(
            memory.image(),
            keyed ->
                memory.capacity() == TerminalMemory.SMALL && needsLargeUnit(keyed)
                    ? Optional.of("needs a 1000-call unit when it is keyed like this")
                    : Optional.empty());
  }

  /** The keys of the command that is under way. */
  public String typed() {
    return session.typed();
  }

  /** The command that began the test mode that the terminal is in. */
  public Optional<MemoryCommand> test() {
    return test;
  }

  /** In a test mode, every key but the one that leaves program mode is taken as pending. */
  public KeyReply press(char key) {
    if (test.isPresent()
        && !Model32Memory.MAP.model().getExitKey().equals(Character.toString(key))) {
      lastTestKeys = lastTestKeys.substring(lastTestKeys.length() / END_OF_TEST.length()) + key;
      if (test.get() != Model32Memory.RECORD_PULSES && lastTestKeys.equals(END_OF_TEST)) {
        test = Optional.empty();
        lastTestKeys = "";
      }
      return new KeyReply.KeyPending(Optional.empty(), 0);
    }
    KeyReply reply = session.press(key);
    if (reply instanceof KeyReply.KeyAccepted accepted
        && TESTS.contains(accepted.keyed().command())) {
      test = Optional.of(accepted.keyed().command());
    }
    return reply;
  }

  /**
   * Whether the last key ended a part of a long command, which the terminal marks with a quick
   * beep.
   */
  public boolean endedPartOf(MemoryCommand command) {
    int keys =
        typed().length() - Model32Memory.MAP.model().getSubjectWidth() - command.getCode().length();
    return command.getStores().contains(Model32Memory.STATION_ID)
            && keys > 0
            && keys % SettingKeys.letterWidth(Model32Memory.STATION_ID) == 0
        || command == Model32Memory.REPROGRAM && typed().length() == KEYS_TO_OLD_ADDRESS;
  }

  private static boolean needsLargeUnit(KeyedCommand keyed) {
    MemoryCommand command = keyed.command();
    return command == Model32Memory.SELECT_BLOCK
        || Model32Memory.needsTalkback(command)
        || keyed.item() >= TerminalMemory.SMALL
        || command.getStores().contains(Model32Memory.ACCESS_CODE)
            && !keyed.subject().startsWith("#")
        || command.getStores().contains(Model32Memory.SUBSTITUTE)
            && (Integer) keyed.values().get(0) >= TerminalMemory.SMALL;
  }
}
