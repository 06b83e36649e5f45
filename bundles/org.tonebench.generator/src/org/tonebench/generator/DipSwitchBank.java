package org.tonebench.generator;

import java.util.List;

/** A row of DIP switches as it is to be set. Later releases add to this; do not implement it. */
public interface DipSwitchBank {
  /** One letter for each switch, {@code A} or {@code B}, from switch 1 on. */
  String positions();

  /** How many switches share one housing on the board. */
  int packageSize();

  /** The settings that this encoder reads from the switches. */
  List<DipSwitchField> fields();

  /** Neighbouring switches that together hold one setting. Two fields may share a switch. */
  interface DipSwitchField {
    /** The manual's short name for it. */
    String name();

    /** What it sets, in words. */
    String label();

    /** The numbers of its switches, counted from 1, in rising order. */
    List<Integer> switches();

    /** One letter for each of its switches. */
    String positions();

    /** What those positions choose, in words. */
    String meaning();
  }
}
