package org.tonebench.devices.model15;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.TextFile;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.emulate.EmulateOption;
import org.tonebench.devices.emulate.EmulateRequest;
import org.tonebench.devices.emulate.EmulateResult;
import org.tonebench.devices.emulate.EncoderEmulation;
import org.tonebench.devices.model15.emulator.CrtTerminal;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.devices.model15.files.OrderWriter;
import org.tonebench.devices.model15.files.SwitchChart;
import org.tonebench.signal.air.Transmission;

/** {@code tonebench emulate} for one make of the Model 15. */
record Model15Emulation(
    Model15Device device,
    String summary,
    List<EmulateOption> options,
    List<String> examples,
    List<String> overviewExamples)
    implements EncoderEmulation {
  private static final EmulateOption FORMAT =
      EmulateOption.repeated(
          "F",
          "A format that the unit was ordered with: 100-call, 1000-call, universal, reach,"
              + " five-tone, dtmf, pulse, hsc, pocsag, nec, golay or metro, with any options as"
              + " after 'format' in the language. Several get the leading digits 0, 1 and so on.",
          "--format");
  private static final EmulateOption SWITCHES =
      EmulateOption.text("ABAB", "The 16 positions, each A or B (default: all A).", "--switches");
  private static final EmulateOption PROGRAM =
      EmulateOption.program("PATH", "The unit's settings file, or its folder from generate.");
  private static final EmulateOption KEYS =
      EmulateOption.text(
          "KEYS",
          "Keypad keys, with <page>, <enter> and <clear>; a final PAGE is implied. Also <busy>,"
              + " <free>, <wait SECONDS>, <clear+C>, and <power> or <power+KEY> for power-up with"
              + " 0, D, page or enter held.",
          "--keys",
          "--dial");
  private static final EmulateOption TYPE =
      EmulateOption.text(
          "TEXT",
          "In place of --keys: what is typed on the terminal, with <return>, <ctrl-k>, <ctrl-c>"
              + " and <backspace>.",
          "--type");

  static Model15Emulation of(Model15Device device) {
    return switch (device.model()) {
      case MODEL15T ->
          new Model15Emulation(
              device,
              "The table-top Model 15, with DIP switches.",
              List.of(FORMAT, SWITCHES, PROGRAM, KEYS),
              List.of(
                  "tonebench emulate Model15T --format 100-call \\",
                  "    --switches BAAABBAAAAAAAAAA --keys \"12<enter>34\" --wav stack.wav",
                  "tonebench emulate Model15T --program out/Desk --keys 542"),
              List.of(
                  "tonebench emulate Model15T --format 1000-call \\",
                  "    --switches AAAAAAAAAAAAAAAA --keys 542"));
      case MODEL15R ->
          new Model15Emulation(
              device,
              "The rack-mount Model 15, set by select codes.",
              List.of(FORMAT, PROGRAM, KEYS),
              List.of(
                  "tonebench emulate Model15R --program out/Rack/select-codes.txt --keys 123",
                  "tonebench emulate Model15R --format 1000-call \\",
                  "    --keys \"<power+0>2122<clear>123\""),
              List.of());
      case MODEL15B ->
          new Model15Emulation(
              device,
              "The Model 15 with a terminal for text pages.",
              List.of(FORMAT, PROGRAM, KEYS, TYPE),
              List.of(
                  "tonebench emulate Model15B --program out/Console --keys 12000081 \\",
                  "    --message \"Call the gate\"",
                  "tonebench emulate Model15B --format \"pocsag alpha\" \\",
                  "    --type \"12000081<return>Call the gate<return>\""),
              List.of());
    };
  }

  @Override
  public EmulateResult run(EmulateRequest request) {
    DeviceFiles files = files(request);
    device.read(files).assumptions().forEach(request::warn);
    Model15Emulator emulator = device.emulator(files);
    List<Path> inputs = request.path(PROGRAM).stream().toList();
    Optional<String> keys = request.text(KEYS);
    Optional<String> typed = request.text(TYPE);
    if (typed.isEmpty()) {
      List<Transmission> sent =
          emulator.dial(
              keys.orElseThrow(() -> new Refusal("say what to key, as in --keys 542")),
              request.message());
      return new EmulateResult(emulator, sent, List.of(), inputs);
    }
    if (keys.isPresent() || !request.message().isEmpty()) {
      throw new Refusal("--type takes the place of --keys and --message");
    }
    CrtTerminal crt = emulator.connectTerminal();
    List<Transmission> sent = crt.type(typed.get());
    return new EmulateResult(emulator, sent, crt.screen(), inputs);
  }

  private DeviceFiles files(EmulateRequest request) {
    String name = device.store().fileName();
    DeviceFiles found =
        request
            .path(PROGRAM)
            .map(
                path ->
                    device
                        .filesAt(path)
                        .orElseGet(() -> DeviceFiles.ofText(Map.of(name, checked(path)))))
            .orElse(DeviceFiles.ofText(Map.of()));
    Map<String, FileContent> files = new HashMap<>(found.files());
    if (!request.texts(FORMAT).isEmpty()) {
      Map<String, String> ordered = ordered(request);
      files.put(OrderWriter.FILE, FileContent.of(ordered.get(OrderWriter.FILE)));
      files.putIfAbsent(name, FileContent.of(ordered.get(name)));
    }
    request
        .text(SWITCHES)
        .ifPresent(positions -> files.put(name, FileContent.of(SwitchChart.checked(positions))));
    if (files.isEmpty()) {
      throw new Refusal("say how the unit is set up, with --format or --program");
    }
    return new DeviceFiles(found.folder(), files);
  }

  private String checked(Path path) {
    if (Files.isDirectory(path)) {
      throw new Refusal(path + " has no " + device.store().fileName());
    }
    String text = TextFile.read(path).text();
    device.store().parse(text, path.toString());
    return text;
  }

  /** The files of a unit with just the formats that were given. */
  private static Map<String, String> ordered(EmulateRequest request) {
    List<String> formats = request.texts(FORMAT);
    try {
      return request.declare(formats.stream().map(Model15Emulation::formatLine).toList()).files();
    } catch (Refusal refusal) {
      throw new Refusal(
          "--format " + String.join(", ", formats) + ": " + refusal.reason(), refusal);
    }
  }

  private static String formatLine(String format) {
    return "format "
        + (format.contains(" ") ? format : format.toLowerCase(Locale.ROOT))
            .replaceFirst("^5(/6)?-tone", "five-tone");
  }
}
