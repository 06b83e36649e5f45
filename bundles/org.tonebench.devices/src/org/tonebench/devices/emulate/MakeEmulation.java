package org.tonebench.devices.emulate;

import java.util.List;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.EncoderMake;

/** One make's subcommand of {@code tonebench emulate}, as data. */
public sealed interface MakeEmulation permits EncoderEmulation, ReceiverEmulation {
  /** One sentence, for the list of makes and the head of the subcommand's help. */
  String summary();

  /** The lines of the examples that end the subcommand's help. */
  List<String> examples();

  /** The lines that it adds to the examples of {@code tonebench emulate --help}. */
  default List<String> overviewExamples() {
    return List.of();
  }

  /** What the make provides, or else a default that needs nothing but its emulator. */
  static MakeEmulation of(DeviceMake make) {
    if (make instanceof EmulationProvider provider) {
      return provider.emulation();
    }
    if (make instanceof EncoderMake encoder) {
      return new DefaultEncoderEmulation(encoder);
    }
    return new ReceiverEmulation(
        "Work "
            + EnglishText.withArticle(make.title())
            + " of a system: page it, and use its controls.",
        List.of(),
        List.of("tonebench emulate " + make.make() + " system.paging PAGER \"page PAGER\""));
  }
}
