package org.tonebench.devices.emulate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.signal.air.Transmission;

/** For a make with no options of its own: a unit is set up from its files, and dialled. */
record DefaultEncoderEmulation(EncoderMake make) implements EncoderEmulation {
  private static final EmulateOption PROGRAM =
      EmulateOption.program("PATH", "The unit's settings file, or its folder from generate.")
          .required();
  private static final EmulateOption KEYS =
      EmulateOption.repeated(
              "KEYS",
              "What is keyed for a page, as list prints it. Repeat it for further pages; the"
                  + " message is for the last.",
              "--keys",
              "--dial")
          .required();

  @Override
  public String summary() {
    return "The " + make.title() + ", set up from its generated files.";
  }

  @Override
  public List<String> examples() {
    return List.of("tonebench emulate " + make.make() + " --program out/ENCODER --keys KEYS");
  }

  @Override
  public List<EmulateOption> options() {
    return List.of(PROGRAM, KEYS);
  }

  @Override
  public EmulateResult run(EmulateRequest request) {
    Path path = request.path(PROGRAM).orElseThrow();
    List<Path> inputs = new ArrayList<>(List.of(path));
    DeviceFiles files;
    if (Files.isDirectory(path)) {
      files = DeviceFiles.in(path);
      files.files().keySet().forEach(name -> inputs.add(path.resolve(name)));
      make.read(files).assumptions().forEach(request::warn);
    } else {
      files = filesOf(path, request);
    }
    EncoderEmulator emulator = make.emulator(files);
    List<String> pages = request.texts(KEYS);
    List<Transmission> sent = new ArrayList<>();
    for (int at = 0; at < pages.size(); at++) {
      sent.addAll(emulator.dial(pages.get(at), at == pages.size() - 1 ? request.message() : ""));
    }
    return new EmulateResult(emulator, sent, List.of(), inputs);
  }

  /** A file of any name is read back, since the emulator knows only the names that it writes. */
  private DeviceFiles filesOf(Path file, EmulateRequest request) {
    if (!Files.exists(file)) {
      throw new Refusal(file + " is missing");
    }
    var read =
        make.readBack(file)
            .orElseThrow(
                () ->
                    new Refusal(
                        file + " holds no settings of " + EnglishText.withArticle(make.title())));
    read.assumptions().forEach(request::warn);
    return DeviceFiles.ofText(read.files());
  }
}
