package org.tonebench.devices;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.SystemPackage;

/**
 * The makes that are registered at the extension point. A make's code is loaded only when it is
 * asked for, so a small file pays for no more than it uses. A broken bundle is refused by name.
 */
public final class MakeRegistry {
  private static final String POINT = "org.tonebench.devices.makes";

  private static @Nullable List<MakeEntry> registered;

  private MakeRegistry() {}

  /** Every make, encoders first, with none of them loaded. */
  public static synchronized List<MakeEntry> entries() {
    List<MakeEntry> known = registered;
    if (known == null) {
      known = read();
      registered = known;
    }
    return known;
  }

  /** By its name in the language. */
  public static Optional<MakeEntry> entry(String name) {
    return entries().stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** The entry that registers this class, for a class that serves one make. */
  public static Optional<MakeEntry> entryOf(Class<? extends DeviceMake> type) {
    return entries().stream()
        .filter(entry -> entry.element().required("class").equals(type.getName()))
        .findFirst();
  }

  /** The names of the encoders that have no grammar of their own. */
  public static List<String> genericEncoderNames() {
    return entries().stream()
        .filter(entry -> entry.isEncoder() && !entry.hasOwnGrammar())
        .map(MakeEntry::name)
        .toList();
  }

  /** Loads every make. */
  public static List<DeviceMake> all() {
    return entries().stream().map(MakeEntry::make).toList();
  }

  /** Loads every make of encoder. */
  public static List<EncoderMake> encoders() {
    return entries().stream()
        .filter(MakeEntry::isEncoder)
        .map(entry -> (EncoderMake) entry.make())
        .toList();
  }

  public static Optional<EncoderMake> of(Encoder encoder) {
    return makeOf(encoder).filter(EncoderMake.class::isInstance).map(EncoderMake.class::cast);
  }

  /** Empty for a pager of no named make. */
  public static Optional<ReceiverMake> of(Pager pager) {
    return makeOf(pager).filter(ReceiverMake.class::isInstance).map(ReceiverMake.class::cast);
  }

  /** The make of a declared encoder or pager; empty for anything else. */
  public static Optional<DeviceMake> makeOf(EObject declaration) {
    return nameOf(declaration).flatMap(MakeRegistry::entry).map(MakeEntry::make);
  }

  /** A class that serves several makes has a feature that says which. Any other has its name. */
  static Optional<String> nameOf(EObject declaration) {
    if (!(declaration instanceof Encoder || declaration instanceof Pager)
        || declaration.eClass() == SystemPackage.Literals.PAGER) {
      return Optional.empty();
    }
    EStructuralFeature make = declaration.eClass().getEStructuralFeature("make");
    return make == null
        ? Optional.of(declaration.eClass().getName())
        : Optional.ofNullable(declaration.eGet(make)).map(Object::toString);
  }

  private static List<MakeEntry> read() {
    Map<String, MakeEntry> byName = new HashMap<>();
    for (ExtensionElement element : ExtensionPoints.elementsAt(POINT)) {
      var entry = new MakeEntry(element);
      element.required("class");
      MakeEntry earlier = byName.putIfAbsent(entry.name(), entry);
      if (earlier != null) {
        throw element.refusal(
            earlier.element().bundle() + " already has a make called " + entry.name());
      }
    }
    return byName.values().stream()
        .sorted(
            Comparator.comparing((MakeEntry entry) -> !entry.isEncoder())
                .thenComparingInt(MakeEntry::order)
                .thenComparing(MakeEntry::name))
        .toList();
  }
}
