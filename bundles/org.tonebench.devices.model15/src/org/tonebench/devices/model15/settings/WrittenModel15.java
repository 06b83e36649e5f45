package org.tonebench.devices.model15.settings;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.model.system.SystemPackage;

/** A unit's settings as a model object that states what a person would write, and no more. */
public final class WrittenModel15 {
  /** These are left out while they have their default. */
  private static final List<EStructuralFeature> OMITTED_AT_DEFAULT =
      List.of(
          Literals.MODEL15__DIAGONAL,
          Literals.MODEL15__PLACEMENT,
          Literals.MODEL15__AUTO_PAGE,
          Literals.MODEL15__AUTO_SCROLL,
          Literals.MODEL15__POLARITY);

  private WrittenModel15() {}

  public static Model15 of(Model15Settings settings) {
    Model15 written = EcoreUtil.copy(settings.unit());
    SystemPackage.Literals.ENCODER.getEAllStructuralFeatures().forEach(written::eUnset);
    SwitchField.of(settings.unit()).stream()
        .filter(
            field ->
                OMITTED_AT_DEFAULT.contains(field.feature())
                    && field
                        .owner()
                        .eGet(field.feature())
                        .equals(field.setting().getDefaultValue()))
        .forEach(field -> written.eUnset(field.feature()));
    for (FormatOrder format : written.getFormats()) {
      // A plan already says that the format is 1000-call, and two groups that it is 100-call.
      if (format instanceof TwoToneOrder order
          && (order.getPlan() != null || order.getFirstGroup() != null || order.isFirstSilent())) {
        order.setCapacity(CallCapacity.OPEN);
      }
    }
    return written;
  }
}
