package org.tonebench.cli.plan;

import java.util.List;
import java.util.stream.Collectors;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.air.Code;

/** Table cells that the directory and new codes share. */
public final class Cells {
  private Cells() {}

  public static String tones(Code code) {
    return code.tones().stream()
        .map(tone -> Decimals.text(tone.hertz(), 1, 3))
        .collect(Collectors.joining(" "));
  }

  public static String dial(List<Directory.Dial> dial) {
    return dial.stream()
        .map(keys -> keys.unit().name() + " " + keys.keys())
        .collect(Collectors.joining(", "));
  }
}
