package org.tonebench.devices.model15.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;

/** Settings as words, by way of the model's own names and types. */
public final class SettingWords {
  private SettingWords() {}

  /** A setting's name in the language: {@code key-up-delay}. */
  public static String word(ENamedElement element) {
    return element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  /** One value of a setting, unquoted. */
  public static String text(EStructuralFeature setting, Object value) {
    if (value instanceof CatalogEntry entry) {
      return entry.getName();
    }
    if (value instanceof Boolean on) {
      return on ? "on" : "off";
    }
    return EcoreUtil.convertToString((EDataType) setting.getEType(), value);
  }

  /**
   * The inverse of {@link #text}, in any letter case.
   *
   * @throws Refusal if the text is no such value
   */
  public static Object parse(EStructuralFeature setting, String text, ToneCharts charts) {
    Map<String, Object> choices = choices(setting, charts);
    if (!choices.isEmpty()) {
      return choices.entrySet().stream()
          .filter(choice -> choice.getKey().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new Refusal(
                      word(setting)
                          + " cannot be '"
                          + text
                          + "'; it can be "
                          + EnglishText.or(choices.keySet())))
          .getValue();
    }
    try {
      return EcoreUtil.createFromString((EDataType) setting.getEType(), text);
    } catch (IllegalArgumentException unreadable) {
      Class<?> type = setting.getEType().getInstanceClass();
      boolean whole = type == int.class || type == Integer.class;
      throw new Refusal(
          word(setting) + (whole ? " is a whole number, not '" : " cannot be '") + text + "'",
          unreadable);
    }
  }

  /** Whether an entry is the system's own, which only the factory can put in a unit. */
  public static boolean isCustom(CatalogEntry entry) {
    return entry.eContainer() != BuiltInCatalog.catalog();
  }

  private static Map<String, Object> choices(EStructuralFeature setting, ToneCharts charts) {
    Map<String, Object> choices = new LinkedHashMap<>();
    Class<?> type = setting.getEType().getInstanceClass();
    if (setting.getEType() instanceof EEnum words) {
      for (EEnumLiteral literal : words.getELiterals()) {
        choices.put(literal.getLiteral(), literal.getInstance());
      }
    } else if (type == Boolean.class || type == boolean.class) {
      choices.put("on", true);
      choices.put("off", false);
    } else if (setting instanceof EReference) {
      Stream.of(charts.toneGroups(), charts.plans(), charts.timings())
          .<CatalogEntry>flatMap(List::stream)
          .filter(type::isInstance)
          .forEach(entry -> choices.put(entry.getName(), entry));
    }
    return choices;
  }
}
