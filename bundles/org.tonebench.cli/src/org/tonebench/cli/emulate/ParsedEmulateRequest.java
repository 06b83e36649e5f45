package org.tonebench.cli.emulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tonebench.base.Refusal;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.emulate.EmulateOption;
import org.tonebench.devices.emulate.EmulateRequest;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import picocli.CommandLine.Model.OptionSpec;

/** An encoder's subcommand as its make sees it, once the arguments have been parsed. */
record ParsedEmulateRequest(
    DeviceMake make,
    Map<EmulateOption, OptionSpec> options,
    String message,
    CommandStreams terminal)
    implements EmulateRequest {
  @Override
  public List<String> texts(EmulateOption option) {
    return options.containsKey(option) ? options.get(option).stringValues() : List.of();
  }

  @Override
  public void warn(String sentence) {
    terminal.warn("tonebench: " + sentence);
  }

  @Override
  public EncoderConfiguration declare(List<String> lines) {
    ParsedSystem parsed =
        PagingLanguage.standalone()
            .parse(
                "encoder Unit " + make.make() + " {\n" + String.join("\n", lines) + "\n}",
                Path.of("emulated.paging"));
    for (TextDiagnostic diagnostic : parsed.diagnostics()) {
      if (diagnostic.isError()) {
        throw new Refusal(diagnostic.message());
      }
    }
    return parsed.resolved().encoders().get(0).configuration();
  }
}
