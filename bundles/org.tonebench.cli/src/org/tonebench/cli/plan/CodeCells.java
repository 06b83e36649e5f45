package org.tonebench.cli.plan;

import java.util.List;
import java.util.stream.Collectors;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.base.Decimals;
import org.tonebench.signal.air.PagerCode;

/** Table cells that the directory and new codes share. */
public final class CodeCells {
  private CodeCells() {}

  public static String tones(PagerCode code) {
    return code.tones().stream()
        .map(tone -> Decimals.text(tone.hertz(), 1, 3))
        .collect(Collectors.joining(" "));
  }

  public static String dial(List<DiallingDirectory.EncoderKeys> dial) {
    return dial.stream()
        .map(keys -> keys.encoder().name() + " " + keys.keys())
        .collect(Collectors.joining(", "));
  }
}
