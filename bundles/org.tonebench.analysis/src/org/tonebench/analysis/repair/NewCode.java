package org.tonebench.analysis.repair;

import java.util.List;
import org.tonebench.analysis.assign.CodeSpace;

/**
 * A code that a {@link HeldCode} could be changed to.
 *
 * @param replaces the index of that code
 * @param onAir in each {@link AirView}
 * @param reached false where the channel has encoders, and one that should send it cannot as it is
 *     set
 * @param weak whether the path weakens it, or an analog pager will not hear it after a move
 */
record NewCode(
    int replaces,
    CodeSpace.NumberedAddress entry,
    List<CodeOnAir> onAir,
    boolean reached,
    boolean weak) {

  String text() {
    return entry.text();
  }
}
