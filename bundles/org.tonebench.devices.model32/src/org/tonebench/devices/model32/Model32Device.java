package org.tonebench.devices.model32;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.emulate.EmulationProvider;
import org.tonebench.devices.emulate.MakeEmulation;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.call.ScenarioRun;
import org.tonebench.devices.model32.call.ScenarioSteps;
import org.tonebench.devices.model32.derive.BlockDerivation;
import org.tonebench.devices.model32.derive.DataTalkCodes;
import org.tonebench.devices.model32.derive.DirectNumbers;
import org.tonebench.devices.model32.derive.DoubtfulReachCodes;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.devices.model32.script.ScriptReader;
import org.tonebench.devices.model32.settings.IneffectiveSettings;
import org.tonebench.devices.model32.settings.Model32Finding;
import org.tonebench.devices.model32.settings.WrittenHardware;
import org.tonebench.devices.model32.settings.WrittenMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.model32.DataPolarity;
import org.tonebench.model.model32.Model32;
import org.tonebench.model.model32.Scenario;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.Transmission;

/** The Zetron Model 32 DAPT-Jr, a dial-access paging terminal that is programmed by DTMF. */
final class Model32Device implements EncoderMake, EmulationProvider {
  @Override
  public String make() {
    return "Model32";
  }

  @Override
  public String title() {
    return "Zetron Model 32";
  }

  @Override
  public boolean describes(EObject element) {
    return element instanceof Model32;
  }

  @Override
  public MakeEmulation emulation() {
    return new Model32Emulation();
  }

  @Override
  public List<FindingKind> findingKinds() {
    return List.of(Model32Finding.values());
  }

  @Override
  public EncoderConfiguration setUp(Encoder declared, PagingRequirements requirements) {
    var encoder = (Model32) declared;
    Integer written = encoder.getCapacity();
    // With only its pagers to go by, the smaller unit is chosen where it will do: it takes a key
    // less.
    if (written == null
        && !requirements.pages().isEmpty()
        && encoder.getBlocks().isEmpty()
        && encoder.getCodes().isEmpty()) {
      EncoderConfiguration small = setUp(encoder, requirements, TerminalMemory.SMALL);
      if (small.findings().stream().noneMatch(Finding::isError)) {
        return small;
      }
    }
    return setUp(
        encoder,
        requirements,
        written != null && written == TerminalMemory.SMALL
            ? TerminalMemory.SMALL
            : TerminalMemory.LARGE);
  }

  private static EncoderConfiguration setUp(
      Model32 encoder, PagingRequirements requirements, int capacity) {
    List<Finding> findings = new ArrayList<>();

    var written = new WrittenMemory(encoder, capacity, findings::add);
    TerminalMemory memory = written.memory();
    Model32Hardware hardware = WrittenHardware.of(encoder, memory, findings::add);
    int direct = hardware.directCodes(memory);
    BlockDerivation derived =
        BlockDerivation.of(encoder, memory, direct, written.blocks(), requirements.pages());
    findings.addAll(derived.findings());
    written.complete(derived.blocks());
    DataTalkCodes.give(written);
    findings.addAll(DoubtfulReachCodes.of(encoder, memory, requirements));
    if (direct < capacity) {
      DirectNumbers.give(encoder, written, requirements.pages()).ifPresent(findings::add);
    }
    IneffectiveSettings.check(encoder, memory, hardware, findings::add);
    // A copy that is set up to try a change is in no file.
    scenarios(encoder.eContainer() instanceof PagingSystem file ? file.getStatements() : List.of())
        .filter(scenario -> scenario.getEncoder() == encoder)
        .forEach(
            scenario ->
                ScenarioSteps.check(
                    scenario,
                    hardware,
                    (place, message) ->
                        findings.add(Finding.of(Model32Finding.BAD_SCENARIO, place, message))));
    return new Model32Configuration(memory, Optional.of(hardware), findings);
  }

  @Override
  public EncoderConfiguration read(DeviceFiles files) {
    return read(ScriptFiles.of(files));
  }

  @Override
  public Optional<EncoderConfiguration> readBack(Path path) {
    return ScriptFiles.ifScript(path).map(Model32Device::read);
  }

  @Override
  public EncoderEmulator emulator(DeviceFiles files) {
    return new Model32Emulator(ScriptFiles.of(files).programmed());
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(Model32Memory.MAP);
  }

  /**
   * The memory comes from the files; only the line, the jumpers and the transmitter, which no
   * script holds, from the text.
   */
  @Override
  public List<ScenarioResult> trials(
      List<DeviceStatement> statements,
      DeviceFiles files,
      Function<Transmission, List<String>> whoAlerts) {
    List<Scenario> scenarios =
        scenarios(statements).filter(scenario -> describes(scenario.getEncoder())).toList();
    if (scenarios.isEmpty()) {
      return List.of();
    }
    TerminalMemory memory = ScriptFiles.of(files).programmed();
    return scenarios.stream().map(scenario -> play(scenario, memory, whoAlerts)).toList();
  }

  private static ScenarioResult play(
      Scenario scenario, TerminalMemory memory, Function<Transmission, List<String>> whoAlerts) {
    var encoder = (Model32) scenario.getEncoder();
    // A design inverts its data because its transmitter turns it over again.
    boolean turned = encoder.getPolarity() == DataPolarity.INVERTED;
    return ScenarioRun.of(
        scenario,
        memory,
        WrittenHardware.of(encoder, memory, reported -> {}),
        keyUp ->
            whoAlerts.apply(
                new Transmission(keyUp.parts(), keyUp.guard(), keyUp.inverted() != turned)));
  }

  private static Stream<Scenario> scenarios(List<DeviceStatement> statements) {
    return statements.stream().filter(Scenario.class::isInstance).map(Scenario.class::cast);
  }

  private static EncoderConfiguration read(ScriptFiles.ScriptKeys keys) {
    TerminalMemory memory = ScriptReader.read(keys.bursts(), keys.file());
    return new Model32Configuration(memory, Optional.empty(), List.of());
  }
}
