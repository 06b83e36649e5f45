package org.tonebench.model.registry;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.dip.DipPackage;
import org.tonebench.model.memory.MemoryPackage;
import org.tonebench.model.model15.Model15Package;
import org.tonebench.model.model32.Model32Package;
import org.tonebench.model.receivers.ReceiversPackage;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.units.UnitsPackage;

/** The Ecore packages of the model: all that a stored system can need. */
public final class ModelPackages {
  private static final List<EPackage> ALL =
      List.of(
          UnitsPackage.eINSTANCE,
          CatalogPackage.eINSTANCE,
          AddressPackage.eINSTANCE,
          SystemPackage.eINSTANCE,
          Model15Package.eINSTANCE,
          Model32Package.eINSTANCE,
          ReceiversPackage.eINSTANCE,
          DipPackage.eINSTANCE,
          MemoryPackage.eINSTANCE);

  private static final Set<String> MAKE_KEYWORDS =
      ALL.stream()
          .filter(part -> part != SystemPackage.eINSTANCE)
          .flatMap(part -> part.getEClassifiers().stream())
          .filter(EClass.class::isInstance)
          .map(EClass.class::cast)
          .filter(SystemPackage.Literals.ON_CHANNEL::isSuperTypeOf)
          .flatMap(ModelPackages::makesOf)
          .collect(Collectors.toSet());

  private ModelPackages() {}

  /** Lets the grammar and stored models find each package by its namespace. */
  public static void register() {
    ALL.forEach(part -> EPackage.Registry.INSTANCE.put(part.getNsURI(), part));
  }

  public static List<EPackage> all() {
    return ALL;
  }

  /** Whether a word names a make that has a class of its own, and so is a keyword. */
  public static boolean isMakeKeyword(String word) {
    return MAKE_KEYWORDS.contains(word);
  }

  /** A class that serves several makes has an enumeration of them. Any other has its name. */
  private static Stream<String> makesOf(EClass device) {
    EStructuralFeature make = device.getEStructuralFeature("make");
    return make != null && make.getEType() instanceof EEnum makes
        ? makes.getELiterals().stream().map(EEnumLiteral::getLiteral)
        : Stream.of(device.getName());
  }
}
