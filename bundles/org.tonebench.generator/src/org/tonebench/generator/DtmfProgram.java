package org.tonebench.generator;

import java.time.Duration;
import java.util.List;

/** One telephone call that programs a unit. Later releases add to this; do not implement it. */
public interface DtmfProgram {
  /** Sentences for whoever keys it. */
  List<String> heading();

  /** What puts the unit into program mode. */
  List<ProgramLine> opening();

  /** The commands in order, with the one that leaves program mode at the end. */
  List<ProgramLine> commands();

  /** One access code or command. */
  interface ProgramLine {
    /** Its DTMF keys, with spaces between the parts for the reader's sake. */
    String keys();

    /** What it does, in words. */
    String meaning();

    /** The same keys, split wherever the unit answers and cannot listen. */
    List<TimedKeys> timedKeys();
  }

  /** Keys that are sent without a break, and the time to wait after them for the unit's answer. */
  interface TimedKeys {
    String keys();

    Duration pause();
  }
}
