package org.tonebench.devices.memory;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.model.system.SystemFactory;
import org.tonebench.model.system.SystemPackage.Literals;
import org.tonebench.model.system.WrittenSetting;

/** Between a memory and the NAME VALUE settings of an encoder whose make has no grammar. */
public final class WrittenSettings {
  /** A word, or a number with any unit: what the language reads with no quotes. */
  private static final Pattern BARE =
      Pattern.compile(
          "(?!pages$)[A-Za-z_][-\\w]*|\\d\\w*|-?(\\d+|\\d*\\.\\d+)( (ms|s|min|[kM]?Hz|%))?");

  private WrittenSettings() {}

  /** The memory that an encoder's text gives. A bad setting is reported, and keeps its default. */
  public static MemoryImage read(
      GenericEncoder encoder, MemoryMap map, Consumer<Finding> findings) {
    var image = new MemoryImage(map);
    var reader = new MemoryReader(image, SettingFinding.BAD_SETTING, findings);
    for (WrittenSetting line : encoder.getSettings()) {
      boolean quoted = line.getText() != null;
      reader.readText(
          line.getKeyword(),
          quoted ? line.getText() : line.getValue(),
          ModelPlace.of(line, Literals.WRITTEN_SETTING__KEYWORD),
          ModelPlace.of(
              line, quoted ? Literals.WRITTEN_SETTING__TEXT : Literals.WRITTEN_SETTING__VALUE));
    }
    return image;
  }

  /** Where an encoder of any make states the value of a setting, if it does. */
  public static Optional<ModelPlace> placeOf(Encoder encoder, MemoryMap map, String keyword) {
    if (encoder instanceof GenericEncoder generic) {
      return generic.getSettings().stream()
          .filter(line -> keyword.equals(line.getKeyword()) && line.getValue() != null)
          .findFirst()
          .map(line -> ModelPlace.of(line, Literals.WRITTEN_SETTING__VALUE));
    }
    return map.settings().stream()
        .filter(setting -> keyword.equals(setting.getKeyword()))
        .flatMap(setting -> Stream.ofNullable(setting.getFeature()))
        .filter(
            feature ->
                encoder.eClass().getEAllStructuralFeatures().contains(feature)
                    && encoder.eIsSet(feature))
        .findFirst()
        .map(feature -> ModelPlace.of(encoder, feature));
  }

  /**
   * An encoder of this make that states whatever is not the default.
   *
   * @throws Refusal if a repeat of an area differs, since NAME VALUE can state only the first
   */
  public static GenericEncoder model(MemoryImage image, String make) {
    GenericEncoder encoder = SystemFactory.eINSTANCE.createGenericEncoder();
    encoder.setMake(make);
    for (MemorySetting setting : image.map().settings()) {
      if (!IntStream.range(1, image.count(setting.getArea()))
          .allMatch(item -> image.isDefault(setting, item))) {
        throw new Refusal(
            "the language cannot state a "
                + make
                + "'s "
                + setting.getLabel()
                + " for each "
                + setting.getArea().getTitle());
      }
      if (!image.isDefault(setting)) {
        encoder.getSettings().add(line(setting, image.get(setting)));
      }
    }
    return encoder;
  }

  private static WrittenSetting line(MemorySetting setting, Object value) {
    WrittenSetting line = SystemFactory.eINSTANCE.createWrittenSetting();
    line.setKeyword(setting.getKeyword());
    String text = SettingValues.text(setting, value);
    if (BARE.matcher(text).matches()) {
      line.setValue(text);
    } else {
      line.setText(SettingValues.plainText(setting, value));
    }
    return line;
  }
}
