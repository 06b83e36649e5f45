package org.tonebench.devices.model15.settings;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.DiagonalUse;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.model.system.SystemPackage;

/** A unit's settings as a model object that states what a person would write, and no more. */
public final class WrittenModel15 {
  /** Where these are at position A they go without saying. */
  private static final List<EStructuralFeature> QUIET =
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
                QUIET.contains(field.feature())
                    && field.option().equals(Optional.of(field.dip().getOptions().get(0))))
        .forEach(field -> written.eUnset(field.feature()));
    written.getFormats().forEach(WrittenModel15::tidy);
    // Nobody is named, since the keys and the tones have been filled in.
    written.getFixedStacks().forEach(stack -> stack.getMembers().clear());
    return written;
  }

  private static void tidy(FormatOrder format) {
    if (format instanceof PlectronOrder table) {
      table.getCalls().forEach(call -> call.setCallee(null));
    }
    if (format instanceof TwoToneOrder order) {
      // A plan says that it is 1000-call, and two groups that it is 100-call.
      if (order.getPlan() != null || order.getFirstGroup() != null || order.isFirstSilent()) {
        order.setCapacity(CallCapacity.OPEN);
      }
      if (order.isPreset() && order.getTiming() == null) {
        order.setTiming(BuiltInCatalog.defaultTiming());
      }
      if (order.isPreset() && !order.isSetDiagonal()) {
        order.setDiagonal(DiagonalUse.FIRST);
      }
    }
  }
}
