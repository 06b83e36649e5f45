package org.tonebench.devices.model15.files;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.devices.model15.settings.SettingWords;
import org.tonebench.model.catalog.Catalog;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.CatalogFactory;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PlectronCall;

/** Reads what {@link OrderWriter} writes, into a unit whose field settings are open. */
final class OrderReader {
  private static final Pattern PART = Pattern.compile("([-\\w]+) *:(.*)");
  private static final Pattern SETTING =
      Pattern.compile("\\G *([-\\w]+) *= *(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^,\"]*+)) *(?:,|$)");
  private static final List<EClass> KINDS =
      Stream.of(Model15Package.eINSTANCE, CatalogPackage.eINSTANCE)
          .flatMap(model -> model.getEClassifiers().stream())
          .filter(
              type ->
                  type instanceof EClass kind
                      && !kind.isAbstract()
                      && kind != Literals.MODEL15
                      && kind != CatalogPackage.Literals.CATALOG)
          .map(EClass.class::cast)
          .toList();
  private final Model15 unit = Model15Factory.eINSTANCE.createModel15();
  private final Catalog own = CatalogFactory.eINSTANCE.createCatalog();
  private EObject lastPart = unit;

  private OrderReader() {}

  static Model15 read(String text, String path) {
    var reader = new OrderReader();
    SettingsLines.read(text, path, reader::line);
    if (!reader.unit.isSetMake()) {
      throw new Refusal(path + " does not say the make, as in make=Model15T");
    }
    return reader.unit;
  }

  private void line(String line) {
    Matcher part = PART.matcher(line);
    if (!part.matches()) {
      set(unit, line);
      return;
    }
    EClass kind =
        KINDS.stream()
            .filter(type -> OrderWriter.kind(type).equalsIgnoreCase(part.group(1)))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "an order has no "
                            + SettingsLines.shown(part.group(1))
                            + SpellingHints.hint(
                                part.group(1), KINDS.stream().map(OrderWriter::kind).toList())));
    EObject created = EcoreUtil.create(kind);
    set(created, part.group(2).strip());
    if (!isWhole(created)) {
      throw new Refusal("this " + OrderWriter.kind(kind) + " lacks some of its values");
    }
    if (addTo(unit, created) || addTo(own, created)) {
      lastPart = created;
    } else if (!addTo(lastPart, created)) {
      throw new Refusal("a " + OrderWriter.kind(kind) + " must follow the line that it is part of");
    }
  }

  private void set(EObject part, String settings) {
    List<EStructuralFeature> known = OrderWriter.settable(part.eClass());
    Matcher next = SETTING.matcher(settings);
    for (int end = 0; end < settings.length(); end = next.end()) {
      if (!next.find()) {
        throw new Refusal(
            SettingsLines.shown(settings.substring(end).strip())
                + " is not a setting, such as talk-time=5 s");
      }
      EStructuralFeature setting =
          known.stream()
              .filter(each -> SettingWords.word(each).equalsIgnoreCase(next.group(1)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "there is no setting "
                              + SettingsLines.shown(next.group(1))
                              + " here"
                              + SpellingHints.hint(
                                  next.group(1), known.stream().map(SettingWords::word).toList())));
      if (part.eIsSet(setting)) {
        throw new Refusal(SettingWords.word(setting) + " is given twice");
      }
      String text =
          next.group(2) == null ? next.group(3).strip() : next.group(2).replaceAll("\\\\(.)", "$1");
      ToneCharts charts = ToneCharts.with(List.of(own));
      part.eSet(
          setting,
          setting.isMany()
              ? Stream.of(text.split(" *\\+ *"))
                  .map(each -> SettingWords.parse(setting, each, charts))
                  .toList()
              : SettingWords.parse(setting, text, charts));
    }
  }

  private static boolean isWhole(EObject part) {
    if (part instanceof CatalogEntry entry && entry.getName() == null) {
      return false;
    }
    if (part instanceof PlectronCall call) {
      return call.getNumber() != null;
    }
    if (part instanceof ToneGroup group) {
      return ToneCharts.isComplete(group);
    }
    if (part instanceof ToneTiming timing) {
      return ToneCharts.isComplete(timing);
    }
    return !(part instanceof PlanBlock block) || ToneCharts.isComplete(block);
  }

  private static boolean addTo(EObject holder, EObject part) {
    for (EReference place : holder.eClass().getEAllContainments()) {
      if (place.getEReferenceType().isInstance(part)
          && holder.eGet(place) instanceof List<?> parts) {
        holder.eSet(place, Stream.concat(parts.stream(), Stream.of(part)).toList());
        return true;
      }
    }
    return false;
  }
}
