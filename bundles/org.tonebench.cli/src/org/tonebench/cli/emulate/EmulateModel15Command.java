package org.tonebench.cli.emulate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.TextFile;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.model15.Model15Device;
import org.tonebench.devices.model15.Model15Family;
import org.tonebench.devices.model15.emulator.CrtTerminal;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.devices.model15.files.OrderWriter;
import org.tonebench.devices.model15.files.SwitchChart;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.signal.air.Transmission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tonebench emulate} for the makes of the Model 15. */
public abstract class EmulateModel15Command extends EmulateMakeCommand {
  private final Model15Device device;

  @Option(
      names = "--format",
      order = 1,
      paramLabel = "F",
      description =
          "A format that the unit was ordered with: 100-call, 1000-call, universal, reach,"
              + " five-tone, dtmf, pulse, hsc, pocsag, nec, golay or metro, with any options as"
              + " after 'format' in the language. Several get the leading digits 0, 1 and so on.")
  private List<String> formats = new ArrayList<>();

  @Option(
      names = {"--program", "--files"},
      order = 3,
      paramLabel = "PATH",
      description = "The unit's settings file, or its folder from generate.")
  private @Nullable Path program;

  @Option(
      names = {"--keys", "--dial"},
      order = 4,
      paramLabel = "KEYS",
      description =
          "Keypad keys, with <page>, <enter> and <clear>; a final PAGE is implied. Also <busy>,"
              + " <free>, <wait SECONDS>, <clear+C>, and <power> or <power+KEY> for power-up with"
              + " 0, D, page or enter held.")
  private @Nullable String keys;

  EmulateModel15Command(Model15Device device) {
    this.device = device;
  }

  @Override
  public int run(CommandStreams terminal) {
    DeviceFiles files = files();
    device.read(files).assumptions().forEach(assumed -> terminal.warn("tonebench: " + assumed));
    Model15Emulator emulator = device.emulator(files);
    List<Transmission> sent = work(emulator, terminal);
    return report(
        terminal, emulator, sent, Optional.ofNullable(program).stream().toArray(Path[]::new));
  }

  /** The settings file's text, where options give it. */
  Optional<String> settings() {
    return Optional.empty();
  }

  List<Transmission> work(Model15Emulator emulator, CommandStreams terminal) {
    return emulator.dial(
        Optional.ofNullable(keys)
            .orElseThrow(() -> new Refusal("say what to key, as in --keys 542")),
        message());
  }

  private DeviceFiles files() {
    String name = device.store().fileName();
    DeviceFiles found =
        Optional.ofNullable(program)
            .map(
                path ->
                    device
                        .filesAt(path)
                        .orElseGet(() -> DeviceFiles.ofText(Map.of(name, checked(path)))))
            .orElse(DeviceFiles.ofText(Map.of()));
    Map<String, FileContent> files = new HashMap<>(found.files());
    if (!formats.isEmpty()) {
      Map<String, String> ordered = ordered();
      files.put(OrderWriter.FILE, FileContent.of(ordered.get(OrderWriter.FILE)));
      files.putIfAbsent(name, FileContent.of(ordered.get(name)));
    }
    settings().ifPresent(text -> files.put(name, FileContent.of(text)));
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

  /** The files of a unit with just these formats. */
  private Map<String, String> ordered() {
    String lines =
        formats.stream()
            .map(
                format ->
                    "format "
                        + (format.contains(" ") ? format : format.toLowerCase(Locale.ROOT))
                            .replaceFirst("^5(/6)?-tone", "five-tone")
                        + "\n")
            .collect(Collectors.joining());
    ParsedSystem parsed =
        PagingLanguage.standalone()
            .parse(
                "encoder Unit " + device.make() + " {\n" + lines + "}", Path.of("format.paging"));
    for (TextDiagnostic diagnostic : parsed.diagnostics()) {
      if (diagnostic.isError()) {
        throw new Refusal("--format " + String.join(", ", formats) + ": " + diagnostic.message());
      }
    }
    return parsed.resolved().encoders().get(0).configuration().files();
  }

  /** The Model 15T. */
  @Command(
      name = "Model15T",
      description = "The table-top Model 15, with DIP switches.",
      footer = {
        "  tonebench emulate Model15T --format 100-call \\",
        "      --switches BAAABBAAAAAAAAAA --keys \"12<enter>34\" --wav stack.wav",
        "  tonebench emulate Model15T --program out/Desk --keys 542"
      })
  public static final class TableTop extends EmulateModel15Command {
    @Option(
        names = "--switches",
        order = 2,
        paramLabel = "ABAB",
        description = "The 16 positions, each A or B (default: all A).")
    private @Nullable String switches;

    public TableTop() {
      super(Model15Family.TABLE_TOP);
    }

    @Override
    Optional<String> settings() {
      return Optional.ofNullable(switches).map(SwitchChart::checked);
    }
  }

  /** The Model 15R. */
  @Command(
      name = "Model15R",
      description = "The rack-mount Model 15, set by select codes.",
      footer = {
        "  tonebench emulate Model15R --program out/Rack/select-codes.txt --keys 123",
        "  tonebench emulate Model15R --format 1000-call \\",
        "      --keys \"<power+0>2122<clear>123\""
      })
  public static final class RackMount extends EmulateModel15Command {
    public RackMount() {
      super(Model15Family.RACK_MOUNT);
    }
  }

  /** The Model 15B. */
  @Command(
      name = "Model15B",
      description = "The Model 15 with a terminal for text pages.",
      footer = {
        "  tonebench emulate Model15B --program out/Console --keys 12000081 \\",
        "      --message \"Call the gate\"",
        "  tonebench emulate Model15B --format \"pocsag alpha\" \\",
        "      --type \"12000081<return>Call the gate<return>\""
      })
  public static final class WithTerminal extends EmulateModel15Command {
    @Option(
        names = "--type",
        order = 5,
        paramLabel = "TEXT",
        description =
            "In place of --keys: what is typed on the terminal, with <return>, <ctrl-k>, <ctrl-c>"
                + " and <backspace>.")
    private @Nullable String typed;

    public WithTerminal() {
      super(Model15Family.WITH_TERMINAL);
    }

    @Override
    List<Transmission> work(Model15Emulator emulator, CommandStreams terminal) {
      String text = typed;
      if (text == null) {
        return super.work(emulator, terminal);
      }
      if (super.keys != null || !message().isEmpty()) {
        throw new Refusal("--type takes the place of --keys and --message");
      }
      CrtTerminal crt = emulator.connectTerminal();
      List<Transmission> sent = crt.type(text);
      if (!json()) {
        crt.screen().forEach(line -> terminal.say("| " + line));
      }
      return sent;
    }
  }
}
