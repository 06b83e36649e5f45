package org.tonebench.devices.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.model.memory.CommandAction;
import org.tonebench.model.memory.FixedValue;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemoryModel;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;

/**
 * One make's memory model, with the ways to look things up in it. A lookup that returns no {@link
 * Optional} is for the make's own code, and fails if the model lacks what it names.
 */
public final class MemoryMap {
  private final MemoryModel model;
  private final List<MemoryArea> areas;
  private final List<MemorySetting> settings;
  private final Map<String, MemoryCommand> byCode = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<MemorySetting, List<MemoryCommand>> storing = new HashMap<>();

  private MemoryMap(MemoryModel model) {
    this.model = model;
    areas = Stream.concat(model.getAreas().stream(), model.getSharedAreas().stream()).toList();
    settings = areas.stream().flatMap(area -> area.getSettings().stream()).toList();
    for (MemoryCommand command : model.getCommands()) {
      byCode.put(command.getCode(), command);
      Stream.concat(
              command.getSets().stream().map(FixedValue::getSetting), command.getStores().stream())
          .forEach(
              setting -> storing.computeIfAbsent(setting, any -> new ArrayList<>()).add(command));
    }
  }

  /**
   * Reads the XMI file beside a class. Call it from a class that is initialised only when the make
   * is used, so that other files do not pay for it.
   *
   * @param referred the Ecore packages whose features the file refers to
   */
  public static MemoryMap load(Class<?> beside, String name, EPackage... referred) {
    for (EPackage each : referred) {
      EPackage.Registry.INSTANCE.put(each.getNsURI(), each);
    }
    return new MemoryMap((MemoryModel) XmiResources.load(beside, name));
  }

  public MemoryModel model() {
    return model;
  }

  public List<MemoryArea> areas() {
    return areas;
  }

  public List<MemorySetting> settings() {
    return settings;
  }

  public List<MemoryCommand> commands() {
    return Collections.unmodifiableList(model.getCommands());
  }

  public MemoryArea area(String name) {
    return only(areas, area -> name.equals(area.getName()), name);
  }

  public MemorySetting setting(String name) {
    return only(settings, setting -> name.equals(setting.getName()), name);
  }

  /** The one setting that this feature holds. */
  public MemorySetting setting(EStructuralFeature feature) {
    return only(settings, setting -> setting.getFeature() == feature, feature.getName());
  }

  /** The same within one area, for a feature that several areas share. */
  public MemorySetting setting(MemoryArea area, EStructuralFeature feature) {
    return only(area.getSettings(), setting -> setting.getFeature() == feature, feature.getName());
  }

  public SettingChoice choice(String name) {
    return only(
        settings.stream().flatMap(setting -> setting.getChoices().stream()).toList(),
        choice -> name.equals(choice.getName()),
        name);
  }

  public MemoryCommand command(String name) {
    return only(commands(), command -> name.equals(command.getName()), name);
  }

  /** The setting that a feature states in an object of this class, or else has a say in. */
  public Optional<MemorySetting> settingOf(EClass owner, EStructuralFeature feature) {
    List<MemorySetting> own = settings.stream().filter(setting -> isOn(owner, setting)).toList();
    return Stream.concat(
            own.stream().filter(setting -> setting.getFeature() == feature),
            own.stream().filter(setting -> setting.getOtherFeatures().contains(feature)))
        .findFirst();
  }

  /** The settings whose features an object of this class has, in the model's order. */
  public List<MemorySetting> settingsOf(EClass owner) {
    return settings.stream()
        .filter(setting -> isOn(owner, setting) && setting.getFeature() != null)
        .filter(setting -> setting.getFeature().getEContainingClass().isSuperTypeOf(owner))
        .toList();
  }

  public Optional<MemorySetting> settingFor(String keyword) {
    return settings.stream().filter(setting -> keyword.equals(setting.getKeyword())).findFirst();
  }

  /** By its number or its prompt, in any letter case. */
  public Optional<MemoryCommand> commandFor(String code) {
    return Optional.ofNullable(byCode.get(code));
  }

  /** The first command with this action. */
  public Optional<MemoryCommand> commandThat(CommandAction action) {
    return model.getCommands().stream()
        .filter(command -> command.getAction() == action)
        .findFirst();
  }

  /** The commands that key or fix a value of this setting, in the model's order. */
  public List<MemoryCommand> commandsStoring(MemorySetting setting) {
    return Collections.unmodifiableList(storing.getOrDefault(setting, List.of()));
  }

  /** Whether a feature is wired, jumpered or ordered from the factory. */
  public boolean isHardware(EStructuralFeature feature) {
    return model.getHardware().contains(feature)
        || areas.stream()
            .filter(MemoryArea::isHardware)
            .flatMap(MemoryMap::features)
            .anyMatch(feature::equals);
  }

  /** The features of the model's own class that it does not account for. */
  public List<EStructuralFeature> unmappedFeatures() {
    return model.getOwner() == null ? List.of() : unmappedFeatures(model.getOwner());
  }

  /**
   * The features of a class, and of all that it can contain, that are neither mapped nor hardware.
   * Those that every encoder or pager has are not the make's, and what a feature in the hardware
   * list contains is hardware too.
   */
  public List<EStructuralFeature> unmappedFeatures(EClass root) {
    Set<EStructuralFeature> mapped =
        areas.stream().flatMap(MemoryMap::features).collect(Collectors.toSet());
    Set<EStructuralFeature> unmapped = new LinkedHashSet<>();
    Set<EClass> seen = new HashSet<>(Set.of(root));
    Deque<EClass> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (EStructuralFeature feature : waiting.remove().getEAllStructuralFeatures()) {
        if (feature.getEContainingClass().getEPackage() != root.getEPackage()
            || model.getHardware().contains(feature)) {
          continue;
        }
        if (!mapped.contains(feature)) {
          unmapped.add(feature);
        }
        if (feature instanceof EReference reference && reference.isContainment()) {
          for (EClassifier kind : root.getEPackage().getEClassifiers()) {
            if (kind instanceof EClass type
                && reference.getEReferenceType().isSuperTypeOf(type)
                && seen.add(type)) {
              waiting.add(type);
            }
          }
        }
      }
    }
    return List.copyOf(unmapped);
  }

  private static Stream<EStructuralFeature> features(MemoryArea area) {
    List<EStructuralFeature> features = new ArrayList<>(area.getFeatures());
    for (MemorySetting setting : area.getSettings()) {
      if (setting.getFeature() != null) {
        features.add(setting.getFeature());
      }
      features.addAll(setting.getOtherFeatures());
    }
    return features.stream();
  }

  private static boolean isOn(EClass owner, MemorySetting setting) {
    EClass needed = setting.getArea().getOwner();
    return needed == null || needed.isSuperTypeOf(owner);
  }

  private <T> T only(List<T> all, Predicate<T> test, String name) {
    List<T> found = all.stream().filter(test).toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "the memory model of the " + model.getTitle() + " has " + found.size() + " of " + name);
    }
    return found.get(0);
  }
}
