package org.tonebench.devices.model32.sheet;

import java.util.List;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;

/** All that the kind of telephone line decides for the installer. */
final class LineInstallation {
  private static final String TIP_AND_RING =
      "Tip and ring (the green and red wires of the RJ11 cord)";

  private LineInstallation() {}

  static String title(Model32Hardware hardware) {
    String feed = ", " + hardware.feedDigits() + "-digit feed (special order)";
    return switch (hardware.line()) {
      case END_TO_END -> "end-to-end";
      case DID -> "selector level (DID), immediate dial" + feed;
      case DID_WINK -> "selector level (DID), wink start" + feed;
      case PBX -> "PBX loop trunk";
      case EAND_M -> "PBX E&M type I tie trunk";
      case GROUND_START -> "PBX ground start trunk (special order)";
      case LOCAL -> "one local telephone";
    };
  }

  static SheetSection of(Model32Hardware hardware) {
    return SheetSection.forInstaller(
        "Matrix plug and telephone line",
        new SheetBlock.Table(
            List.of("Line", "Matrix plug", "Wiring"),
            List.of(List.of(title(hardware), hardware.matrixPlug(), wiring(hardware)))),
        new SheetBlock.Caution(
            "Switch the power off before you move the matrix plug, or the 48 V supply may be damaged."));
  }

  private static String wiring(Model32Hardware hardware) {
    return switch (hardware.line()) {
      case END_TO_END -> TIP_AND_RING + ", either way round.";
      case DID, DID_WINK, PBX ->
          TIP_AND_RING
              + ". The terminal supplies the 48 V, and answers by reversing it: if callers are cut off, swap the wires.";
      case EAND_M ->
          "Five wires: tip and ring for audio, M from the PBX (-48 V for a call), E to the PBX (grounded to answer), and a common ground.";
      case GROUND_START -> TIP_AND_RING + ", and a ground from P1-1 to the PBX.";
      case LOCAL ->
          TIP_AND_RING + " to a tone telephone with a polarity guard, which the terminal powers.";
    };
  }
}
