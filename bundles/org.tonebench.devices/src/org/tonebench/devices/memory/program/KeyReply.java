package org.tonebench.devices.memory.program;

import java.util.Optional;
import org.tonebench.model.memory.MemoryCommand;

/** What a unit in program mode makes of a key. */
public sealed interface KeyReply {
  /**
   * The command is not complete.
   *
   * @param command empty until all of its code is keyed
   * @param missingKeys the most keys that the code, or else the command, still takes
   */
  record KeyPending(Optional<MemoryCommand> command, int missingKeys) implements KeyReply {}

  /** The command is complete, and has been obeyed. */
  record KeyAccepted(KeyedCommand keyed) implements KeyReply {}

  /**
   * The command is dropped, and the next key starts another.
   *
   * @param keys the code or the value that is at fault
   * @param reason a clause for the user
   */
  record KeyRejected(
      RejectionCause cause, Optional<MemoryCommand> command, String keys, String reason)
      implements KeyReply {}

  /** Why a command is rejected. */
  enum RejectionCause {
    UNKNOWN_CODE,
    BAD_SUBJECT,
    BAD_VALUE,
    /** The make's own rule objects. */
    OBJECTION,
    /** No item is selected, or one that lacks the command's area. */
    WRONG_SELECTION
  }
}
