package org.tonebench.devices.model32;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.emulate.EmulateOption;
import org.tonebench.devices.emulate.EmulateRequest;
import org.tonebench.devices.emulate.EmulateResult;
import org.tonebench.devices.emulate.EncoderEmulation;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.signal.air.Transmission;

/** {@code tonebench emulate Model32}. */
final class Model32Emulation implements EncoderEmulation {
  private static final EmulateOption PROGRAM =
      EmulateOption.program(
          "FILE",
          "A script, a recording of one, or the unit's folder from generate (default: a 1000-call"
              + " unit from the factory).");
  private static final EmulateOption DIAL =
      EmulateOption.repeated(
              "KEYS",
              "All that the caller keys: the pager code, then any security code and function digit;"
                  + " or the access code and commands. Repeat it for further calls; the message is"
                  + " for the last.",
              "--dial",
              "--keys")
          .required();

  @Override
  public String summary() {
    return "The Model 32 dial-access terminal, called from a telephone.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "tonebench emulate Model32 --program out/Phone/program.dtmf --dial 037",
        "tonebench emulate Model32 --program out/Phone/program.wav --dial 367 \\",
        "    --message 5551234 --wav page.wav",
        "tonebench emulate Model32 --dial \"#30 000 100 0 000 120 *\" --dial 012");
  }

  @Override
  public List<String> overviewExamples() {
    return examples().subList(0, 1);
  }

  @Override
  public List<EmulateOption> options() {
    return List.of(PROGRAM, DIAL);
  }

  @Override
  public EmulateResult run(EmulateRequest request) {
    Optional<Path> file = request.path(PROGRAM);
    var emulator =
        new Model32Emulator(
            file.map(path -> ScriptFiles.of(path).programmed())
                .orElseGet(() -> new TerminalMemory(TerminalMemory.LARGE)));
    List<String> calls = request.texts(DIAL);
    List<Transmission> sent = new ArrayList<>();
    for (int at = 0; at < calls.size(); at++) {
      Model32Emulator.CallOutcome call =
          emulator.call(calls.get(at), at == calls.size() - 1 ? request.message() : "");
      call.hint().ifPresent(request::warn);
      sent.addAll(call.sent());
    }
    List<Path> inputs =
        file.map(path -> List.of(path, path.resolve(KeyScript.AUDIO_FILE))).orElse(List.of());
    return new EmulateResult(emulator, sent, List.of(), inputs);
  }
}
