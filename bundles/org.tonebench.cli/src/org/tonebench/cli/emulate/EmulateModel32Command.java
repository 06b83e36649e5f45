package org.tonebench.cli.emulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ProgrammingScript;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.signal.air.Transmission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tonebench emulate Model32}. */
@Command(
    name = "Model32",
    description = "The Model 32 dial-access terminal, called from a telephone.",
    footer = {
      "  tonebench emulate Model32 --program out/Phone/program.dtmf --dial 037",
      "  tonebench emulate Model32 --program out/Phone/program.wav --dial 367 \\",
      "      --message 5551234 --wav page.wav",
      "  tonebench emulate Model32 --dial \"#30 000 100 0 000 120 *\" --dial 012"
    })
public final class EmulateModel32Command extends EmulateMakeCommand {
  @Option(
      names = {"--program", "--files"},
      order = 1,
      paramLabel = "FILE",
      description =
          "A script, a recording of one, or the unit's folder from generate (default: a 1000-call unit from the factory).")
  private @Nullable Path program;

  @Option(
      names = {"--dial", "--keys"},
      order = 2,
      paramLabel = "KEYS",
      required = true,
      description =
          "All that the caller keys: the pager code, then any security code and function digit; or the access code and commands. Repeat it for further calls; the message is for the last.")
  private List<String> calls = new ArrayList<>();

  @Override
  public int run(CommandStreams terminal) {
    Optional<Path> file = Optional.ofNullable(program);
    TerminalMemory memory =
        file.map(path -> ScriptFiles.of(path).programmed())
            .orElseGet(() -> new TerminalMemory(TerminalMemory.LARGE));
    var emulator = new Model32Emulator(memory);
    List<Transmission> sent = new ArrayList<>();
    for (int at = 0; at < calls.size(); at++) {
      Model32Emulator.CallOutcome call =
          emulator.call(calls.get(at), at == calls.size() - 1 ? message() : "");
      call.hint().ifPresent(hint -> terminal.warn("tonebench: " + hint));
      sent.addAll(call.sent());
    }
    return report(
        terminal,
        emulator,
        sent,
        file.stream()
            .flatMap(path -> Stream.of(path, path.resolve(ProgrammingScript.AUDIO_FILE)))
            .toArray(Path[]::new));
  }
}
