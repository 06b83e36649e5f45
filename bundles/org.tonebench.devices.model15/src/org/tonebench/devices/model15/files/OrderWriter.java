package org.tonebench.devices.model15.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.model15.settings.CustomEntries;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SettingWords;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.text.SourceSyntax;

/**
 * Writes {@code order.txt}: all that is not set in the field. A line holds one setting of the unit,
 * or one object (a format, a fixed stack, a tone group) with its settings. The objects inside
 * another, such as the calls of a Plectron table, follow its line.
 */
public final class OrderWriter {
  public static final String FILE = "order.txt";
  private static final String BETWEEN_VALUES = " + ";

  private OrderWriter() {}

  public static String text(Model15Settings settings) {
    return "; Zetron order sheet: what the factory sets, and the jumpers.\n"
        + String.join("\n", lines(settings))
        + "\n";
  }

  public static List<String> lines(Model15Settings settings) {
    return parts(settings).stream().flatMap(List::stream).toList();
  }

  /** Whether two orders say the same, in whatever sequence. */
  public static boolean same(Model15Settings one, Model15Settings other) {
    return Stream.of(one, other)
            .map(settings -> parts(settings).stream().map(Set::copyOf).collect(Collectors.toSet()))
            .distinct()
            .count()
        == 1;
  }

  /** Each setting's line, then each part's lines. */
  private static List<List<String>> parts(Model15Settings settings) {
    Model15 order = EcoreUtil.copy(settings.unit());
    SwitchField.of(order).stream()
        .filter(field -> !field.isSpecialPlan())
        .forEach(SwitchField::unset);
    StoredSettings.besideDipFields(settings.map())
        .forEach(setting -> order.eUnset(setting.getFeature()));
    List<List<String>> parts = new ArrayList<>();
    settingsOf(order).forEach(line -> parts.add(List.of(line)));
    Stream.<EObject>concat(CustomEntries.usedBy(order).stream(), order.eContents().stream())
        .forEach(
            part -> {
              List<String> lines = new ArrayList<>();
              write(part, lines);
              parts.add(lines);
            });
    return parts;
  }

  /** The word that starts a part's line: {@code two-tone}, {@code fixed-stack}. */
  static String kind(EClass type) {
    return SettingWords.word(type).replaceAll("-order$", "");
  }

  /** The settings that a kind of part can have in the file. */
  static List<EStructuralFeature> settable(EClass type) {
    List<EStructuralFeature> all =
        type == Literals.MODEL15 ? type.getEStructuralFeatures() : type.getEAllStructuralFeatures();
    return all.stream()
        .filter(setting -> setting != CatalogPackage.Literals.CATALOG_ENTRY__TITLE)
        .filter(
            setting ->
                !(setting instanceof EReference reference)
                    || CatalogPackage.Literals.CATALOG_ENTRY.isSuperTypeOf(
                        reference.getEReferenceType()))
        .toList();
  }

  private static void write(EObject part, List<String> lines) {
    lines.add((kind(part.eClass()) + ": " + String.join(", ", settingsOf(part))).strip());
    part.eContents().forEach(inner -> write(inner, lines));
  }

  private static List<String> settingsOf(EObject part) {
    return settable(part.eClass()).stream()
        .filter(part::eIsSet)
        .map(
            setting -> {
              List<?> values =
                  part.eGet(setting) instanceof List<?> many ? many : List.of(part.eGet(setting));
              String text =
                  values.stream()
                      .map(value -> SettingWords.text(setting, value))
                      .collect(Collectors.joining(BETWEEN_VALUES));
              return SettingWords.word(setting)
                  + "="
                  + (text.matches("[-\\w.*#+/]([-\\w.*#+/ ]*[-\\w.*#+/])?") && !text.contains(" #")
                      ? text
                      : SourceSyntax.quoted(text));
            })
        .toList();
  }
}
