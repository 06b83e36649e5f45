package org.tonebench.devices.emulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderConfiguration;

/** What the user gave to an encoder's subcommand, and what the command does for the make. */
public interface EmulateRequest {
  /** Every value of the option, in the order given. */
  List<String> texts(EmulateOption option);

  default Optional<String> text(EmulateOption option) {
    return texts(option).stream().findFirst();
  }

  default Optional<Path> path(EmulateOption option) {
    return text(option).map(Path::of);
  }

  /** The text of {@code --message}; empty for none. */
  String message();

  /** Tells the user, on standard error, of something that does not stop the run. */
  void warn(String sentence);

  /**
   * An encoder of this make that pages nothing, and is declared with these lines of the language.
   *
   * @throws Refusal with the first error in the lines
   */
  EncoderConfiguration declare(List<String> lines);
}
