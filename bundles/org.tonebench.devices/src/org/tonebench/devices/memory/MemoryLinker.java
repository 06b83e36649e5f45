package org.tonebench.devices.memory;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Refusal;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.memory.FixedValue;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemoryFactory;
import org.tonebench.model.memory.MemoryModel;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.memory.ValueType;
import org.tonebench.signal.Frequency;

/** Fills in what a memory model leaves implied, and turns its written values into typed ones. */
final class MemoryLinker {
  private static final Map<Class<?>, ValueType> TYPES =
      Map.of(
          Boolean.class, ValueType.FLAG,
          boolean.class, ValueType.FLAG,
          Integer.class, ValueType.WHOLE,
          int.class, ValueType.WHOLE,
          Double.class, ValueType.NUMBER,
          double.class, ValueType.NUMBER,
          Duration.class, ValueType.TIME,
          Frequency.class, ValueType.FREQUENCY,
          String.class, ValueType.TEXT);

  private final String path;

  private MemoryLinker(String path) {
    this.path = path;
  }

  static void complete(MemoryModel model, String path) {
    var linker = new MemoryLinker(path);
    List<MemorySetting> settings = new ArrayList<>();
    model.getAreas().forEach(area -> settings.addAll(area.getSettings()));
    model.getCommands().forEach(command -> settings.addAll(command.getParameters()));
    settings.forEach(linker::completeChoices);
    settings.forEach(linker::completeValues);
    for (MemoryCommand command : model.getCommands()) {
      for (FixedValue fixed : command.getSets()) {
        MemorySetting setting = fixed.getSetting();
        fixed.setValue(
            fixed.getWord() == null
                ? setting.getDefaultValue()
                : linker.legal(setting, fixed.getWord()));
      }
    }
  }

  private void completeChoices(MemorySetting setting) {
    if (setting.getKeyword() == null) {
      setting.setKeyword(setting.getName());
    }
    if (setting.getLabel() == null) {
      setting.setLabel(setting.getKeyword());
    }
    if (!setting.isSetType()) {
      setting.setType(impliedType(setting));
    }
    Optional<EEnum> literals = enumeration(setting);
    if (literals.isPresent() && SettingValues.choices(setting).isEmpty()) {
      for (EEnumLiteral literal : literals.get().getELiterals()) {
        SettingChoice choice = MemoryFactory.eINSTANCE.createSettingChoice();
        choice.setWord(literal.getLiteral());
        setting.getChoices().add(choice);
      }
    }
    for (SettingChoice choice : setting.getChoices()) {
      if (choice.getWord() == null && choice.getEntry() instanceof CatalogEntry entry) {
        choice.setWord(entry.getName());
      }
      choice.setValue(valueOf(choice, setting));
    }
  }

  private void completeValues(MemorySetting setting) {
    if (setting.getWidth() == 0) {
      setting.setWidth(SettingKeys.impliedWidth(setting));
    }
    if (setting.getDefault() != null) {
      setting.setDefaultValue(legal(setting, setting.getDefault()));
    }
  }

  private static ValueType impliedType(MemorySetting setting) {
    EStructuralFeature feature = setting.getFeature();
    ValueType plain =
        feature == null || feature.getEType().getInstanceClass() == null
            ? null
            : TYPES.get(feature.getEType().getInstanceClass());
    if (plain != null) {
      return plain;
    }
    return enumeration(setting).isPresent() || !SettingValues.choices(setting).isEmpty()
        ? ValueType.CHOICE
        : ValueType.OTHER;
  }

  private static Optional<EEnum> enumeration(MemorySetting setting) {
    return setting.getFeature() != null
            && !setting.isIndirect()
            && setting.getFeature().getEType() instanceof EEnum literals
        ? Optional.of(literals)
        : Optional.empty();
  }

  private Object valueOf(SettingChoice choice, MemorySetting setting) {
    if (choice.getEntry() != null) {
      return choice.getEntry();
    }
    Optional<EEnum> literals = enumeration(setting);
    if (choice.isSpecial() || setting.getType() == ValueType.CHOICE && literals.isEmpty()) {
      return choice;
    }
    Optional<Object> value =
        literals.isPresent()
            ? Optional.ofNullable(literals.get().getEEnumLiteralByLiteral(choice.getWord()))
                .map(EEnumLiteral::getInstance)
            : SettingValues.parseAs(setting.getType(), choice.getWord());
    return value.orElseThrow(() -> noSuchValue(setting, choice.getWord()));
  }

  private Object legal(MemorySetting setting, String word) {
    return SettingValues.parse(setting, word)
        .flatMap(value -> SettingValues.legal(setting, value))
        .orElseThrow(() -> noSuchValue(setting, word));
  }

  private Refusal noSuchValue(MemorySetting setting, String word) {
    return new Refusal(path + ": " + setting.getName() + " cannot be '" + word + "'");
  }
}
