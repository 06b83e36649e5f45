package org.tonebench.devices.model15;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.io.FileFaults;
import org.tonebench.base.io.TextFile;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.emulate.EmulationProvider;
import org.tonebench.devices.emulate.MakeEmulation;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.model15.derive.DerivedModel15;
import org.tonebench.devices.model15.emulator.Model15Emulator;
import org.tonebench.devices.model15.files.InstalledModel15;
import org.tonebench.devices.model15.files.OrderWriter;
import org.tonebench.devices.model15.files.SettingsStore;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.system.Encoder;

/** One make of the Model 15. They differ in where they keep what is set in the field. */
public record Model15Device(Model15Make model, SettingsStore store)
    implements EncoderMake, EmulationProvider {
  /** Far above any settings file, and below most recordings. */
  private static final int LARGEST_FILE = 1 << 20;

  @Override
  public String make() {
    return model.getLiteral();
  }

  @Override
  public String title() {
    return "Zetron " + make().replace("Model", "Model ");
  }

  @Override
  public boolean describes(EObject element) {
    return element instanceof Model15 unit && unit.getMake() == model;
  }

  @Override
  public MakeEmulation emulation() {
    return Model15Emulation.of(this);
  }

  @Override
  public List<FindingKind> findingKinds() {
    return List.of(Model15Finding.values());
  }

  @Override
  public Set<String> factoryFiles() {
    return Set.of(OrderWriter.FILE);
  }

  @Override
  public EncoderConfiguration setUp(Encoder encoder, PagingRequirements requirements) {
    return new Model15Configuration(
        this, new DerivedModel15((Model15) encoder, requirements), List.of());
  }

  @Override
  public Optional<MemoryMap> memoryMap() {
    return Optional.of(Model15Memory.of(model));
  }

  @Override
  public EncoderConfiguration read(DeviceFiles files) {
    return read(files, List.of());
  }

  private EncoderConfiguration read(DeviceFiles files, List<SettingChoice> formats) {
    InstalledModel15 unit = InstalledModel15.read(files, model, store, formats);
    return new Model15Configuration(this, unit.derive(), unit.assumptions());
  }

  @Override
  public Optional<EncoderConfiguration> readBack(Path path) {
    return filesAt(path).map(this::read);
  }

  @Override
  public Optional<EncoderConfiguration> readBack(Path path, List<String> formats) {
    return filesAt(path)
        .map(files -> read(files, formats.stream().map(InstalledModel15::formatNamed).toList()));
  }

  @Override
  public Model15Emulator emulator(DeviceFiles files) {
    return new Model15Emulator(InstalledModel15.read(files, model, store, List.of()));
  }

  /**
   * The files of an encoder's folder, or one settings file of any name. A file that has its
   * generated name is read with the order sheet beside it.
   */
  public Optional<DeviceFiles> filesAt(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of(path)
          .filter(folder -> Files.exists(folder.resolve(store.fileName())))
          .map(DeviceFiles::in);
    }
    String name = String.valueOf(path.getFileName());
    Path folder = Objects.requireNonNullElse(path.getParent(), Path.of(""));
    if (name.equals(OrderWriter.FILE)) {
      return filesAt(folder);
    }
    Optional<String> text = textOf(path);
    if (name.equals(store.fileName())
        && Files.isRegularFile(path)
        && (text.filter(store::resembles).isPresent() || !name.startsWith("program"))) {
      return filesAt(folder);
    }
    return text.filter(store::resembles)
        .map(
            own -> {
              store.parse(own, path.toString());
              return DeviceFiles.ofText(Map.of(store.fileName(), own));
            });
  }

  /** Empty for what cannot be a settings file: one that is unreadable, large, or not text. */
  private static Optional<String> textOf(Path file) {
    if (!Files.isReadable(file) || file.toFile().length() > LARGEST_FILE) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return TextFile.decodeIfText(in.readNBytes(LARGEST_FILE)).map(TextFile::text);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}
