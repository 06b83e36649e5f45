package org.tonebench.devices.generic;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.TextFile;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.PresetCall;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.WrittenSettings;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.memory.program.ScriptLoader;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.ProgramStyle;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Transmission;

/**
 * A make of encoder that has no grammar and is programmed by DTMF. A subclass says how it pages,
 * and the file {@code memory.xmi} beside the subclass says all the rest.
 */
public abstract class DtmfProgrammedMake implements EncoderMake {
  private final MemoryMap map = MemoryMap.load(getClass(), "memory.xmi");

  protected DtmfProgrammedMake() {
    if (map.model().getStyle() != ProgramStyle.DTMF || map.commands().isEmpty()) {
      throw new Refusal("the memory model of " + getClass().getName() + " has no DTMF commands");
    }
  }

  /** What the operator keys to send a code, or why a unit with this memory cannot send it. */
  protected abstract DialResult dialling(MemoryImage memory, PagerCode code);

  /** The key-up that these keys cause; empty where the unit rejects them. */
  protected abstract Optional<Transmission> send(MemoryImage memory, String keys, String message);

  /** Fills in settings that are not written, from whom the encoder is to page. */
  protected void derive(MemoryImage memory, PagingRequirements requirements) {}

  /** The keys for which {@link #send} sends something stored, such as a list of pages. */
  protected List<PresetCall> presetCalls(MemoryImage memory) {
    return List.of();
  }

  @Override
  public String make() {
    return MakeRegistry.entryOf(getClass()).orElseThrow().name();
  }

  @Override
  public List<FindingKind> findingKinds() {
    return List.of();
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(map);
  }

  @Override
  public EncoderConfiguration setUp(Encoder encoder, PagingRequirements requirements) {
    List<Finding> findings = new ArrayList<>();
    MemoryImage memory = WrittenSettings.read((GenericEncoder) encoder, map, findings::add);
    derive(memory, requirements);
    return new MemoryConfiguration(this, memory, List.copyOf(findings));
  }

  @Override
  public EncoderConfiguration read(DeviceFiles files) {
    return new MemoryConfiguration(this, load(files), List.of());
  }

  @Override
  public EncoderEmulator emulator(DeviceFiles files) {
    return new KeypadEmulator(this, load(files));
  }

  /** Takes a folder, a file that ends in {@code .dtmf}, or a recording under its generated name. */
  @Override
  public Optional<EncoderConfiguration> readBack(Path path) {
    Path file = path;
    if (Files.isDirectory(path)) {
      Path text = path.resolve(KeyScript.TEXT_FILE);
      file = Files.exists(text) ? text : path.resolve(KeyScript.AUDIO_FILE);
    }
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    String name = file.toString();
    Optional<List<KeyBurst>> keys = Optional.empty();
    if (name.toLowerCase(Locale.ROOT).endsWith(".dtmf")) {
      keys =
          Optional.of(TextFile.read(file).text())
              .filter(this::isOwn)
              .map(text -> KeyBurst.linesOf(text, name));
    } else if (file.endsWith(KeyScript.AUDIO_FILE)) {
      keys =
          Optional.of(KeyBurst.heard(RecordingFiles.open(file), name))
              .filter(heard -> opensAsOwn(heard.stream().map(KeyBurst::keys)));
    }
    return keys.map(
        own -> new MemoryConfiguration(this, ScriptLoader.read(map, own, name), List.of()));
  }

  /** Several makes may share their first commands, so a heading decides where there is one. */
  private boolean isOwn(String script) {
    List<String> heading =
        script.lines().map(String::strip).filter(line -> line.startsWith(";")).toList();
    return heading.isEmpty()
        ? opensAsOwn(script.lines().map(KeyBurst::keysOf))
        : heading.stream().anyMatch(line -> line.startsWith("; " + map.model().getTitle() + "."));
  }

  /**
   * Whether keys start with the factory's access code, and then with one of the make's commands.
   */
  private boolean opensAsOwn(Stream<String> runs) {
    String keys = runs.collect(Collectors.joining());
    String access = KeyScript.accessKeys(new MemoryImage(map)).orElse("");
    int code = access.length() + map.model().getSubjectWidth();
    // With no access code, a command's number alone would match too many scripts of other makes.
    return keys.startsWith(access)
        && map.commands().stream()
            .filter(command -> !access.isEmpty() || command.getAction() == CommandAction.RESET)
            .anyMatch(command -> keys.startsWith(command.getCode(), code));
  }

  private MemoryImage load(DeviceFiles files) {
    return ScriptFile.in(files).load(map);
  }
}
