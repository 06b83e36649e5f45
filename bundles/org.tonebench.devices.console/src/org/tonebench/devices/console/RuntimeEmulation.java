package org.tonebench.devices.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.console.jar.EncoderJar;
import org.tonebench.devices.console.panel.PanelEmulator;
import org.tonebench.devices.emulate.EmulateOption;
import org.tonebench.devices.emulate.EmulateRequest;
import org.tonebench.devices.emulate.EmulateResult;
import org.tonebench.devices.emulate.EncoderEmulation;
import org.tonebench.signal.air.Transmission;

/**
 * {@code tonebench emulate Runtime}. It reads what a jar holds, and runs none of the jar's code.
 */
final class RuntimeEmulation implements EncoderEmulation {
  private static final EmulateOption PROGRAM =
      EmulateOption.program("PATH", "An encoder.jar, or the folder that generate wrote it to.")
          .required();
  private static final EmulateOption ENCODER =
      EmulateOption.text("NAME", "Which Runtime encoder, where the jar has several.", "--encoder");
  private static final EmulateOption KEYS =
      EmulateOption.repeated(
              "KEYS",
              "Names, joined by + for a stack. Repeat it for further key-ups; the message is for"
                  + " the last.",
              "--keys",
              "--dial")
          .required();

  @Override
  public String summary() {
    return "A Runtime encoder, set up from its encoder.jar.";
  }

  @Override
  public List<String> examples() {
    return List.of("tonebench emulate Runtime --program out --keys Officers+Rescue");
  }

  @Override
  public List<EmulateOption> options() {
    return List.of(PROGRAM, ENCODER, KEYS);
  }

  @Override
  public EmulateResult run(EmulateRequest request) {
    Path given = request.path(PROGRAM).orElseThrow();
    Path file = Files.isDirectory(given) ? given.resolve(EncoderJar.FILE) : given;
    var emulator =
        new PanelEmulator(EncoderJar.at(file).profile(request.text(ENCODER).orElse("")).panel());
    List<String> keyUps = request.texts(KEYS);
    List<Transmission> sent = new ArrayList<>();
    for (int at = 0; at < keyUps.size(); at++) {
      sent.addAll(emulator.dial(keyUps.get(at), at == keyUps.size() - 1 ? request.message() : ""));
    }
    return new EmulateResult(emulator, sent, List.of(), List.of(file));
  }
}
