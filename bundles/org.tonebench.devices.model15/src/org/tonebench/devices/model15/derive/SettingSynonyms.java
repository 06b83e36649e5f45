package org.tonebench.devices.model15.derive;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.DiagonalPlace;
import org.tonebench.model.model15.DiagonalUse;
import org.tonebench.model.model15.FiveToneOrder;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.model.system.Callee;

/**
 * Rewrites the several ways of stating a setting into one. It also drops what refers to a missing
 * or incomplete declaration, which the language reports.
 */
final class SettingSynonyms {
  private SettingSynonyms() {}

  static void unify(EncoderDraft draft) {
    Model15 unit = draft.unit();
    if (!isUsable(unit.getTiming())) {
      unit.setTiming(null);
    }
    unit.getFormats().removeIf(format -> !isUsable(format));
    diagonal(draft);
    for (FormatOrder format : unit.getFormats()) {
      capitalise(format, Literals.FORMAT_ORDER__LEADING_DIGIT);
      capitalise(format, Literals.FORMAT_ORDER__STRAP);
    }
    for (FixedStack stack : unit.getFixedStacks()) {
      capitalise(stack, Literals.FIXED_STACK__LEADING_DIGIT);
      stack.getDial().replaceAll(keys -> keys.toUpperCase(Locale.ROOT));
    }
    draft.formats(TwoToneOrder.class).forEach(order -> twoTone(draft, order));
    draft
        .formats(FiveToneOrder.class)
        .forEach(
            order -> order.setPreamble(order.isPreamble() || order.getPreambleDigit() != null));
  }

  /** The placement that {@code diagonal first} or {@code diagonal second} states. */
  static Optional<DiagonalPlace> placementOf(DiagonalUse use) {
    return DiagonalPlace.VALUES.stream().filter(place -> useOf(place) == use).findFirst();
  }

  private static DiagonalUse useOf(DiagonalPlace place) {
    return place == DiagonalPlace.FIRST ? DiagonalUse.FIRST : DiagonalUse.SECOND;
  }

  private static void diagonal(EncoderDraft draft) {
    Model15 unit = draft.unit();
    Optional<DiagonalPlace> stated = placementOf(unit.getDiagonal());
    if (stated.isPresent()) {
      DiagonalPlace implied = stated.get();
      if (unit.isSetPlacement() && unit.getPlacement() != implied) {
        draft.refuse(
            unit,
            Literals.MODEL15__PLACEMENT,
            "'diagonal "
                + implied
                + "' and 'placement "
                + unit.getPlacement()
                + "' contradict each other");
      }
      unit.setDiagonal(DiagonalUse.ON);
      unit.setPlacement(implied);
    }
  }

  private static void twoTone(EncoderDraft draft, TwoToneOrder order) {
    boolean groups =
        order.getFirstGroup() != null
            || order.isFirstSilent()
            || order.getSecondGroup() != null
            || order.isSecondSilent();
    CallCapacity implied =
        order.getPlan() != null
            ? CallCapacity.THOUSAND
            : groups ? CallCapacity.HUNDRED : order.getCapacity();
    if (order.getCapacity() != CallCapacity.OPEN && order.getCapacity() != implied) {
      draft.refuse(
          order,
          "100-call takes two tone groups, 1000-call a plan and universal neither; this "
              + order.getCapacity()
              + " format has "
              + (groups ? "tone groups" : "a plan"));
      return;
    }
    order.setCapacity(implied);
    if (order.isPreset()) {
      Model15 unit = draft.unit();
      order.setTiming(
          Objects.requireNonNullElse(
              order.getTiming(),
              Objects.requireNonNullElse(unit.getTiming(), BuiltInCatalog.defaultTiming())));
      DiagonalUse use = order.isSetDiagonal() ? order.getDiagonal() : unit.getDiagonal();
      order.setDiagonal(use == DiagonalUse.ON ? useOf(unit.getPlacement()) : use);
    }
  }

  private static void capitalise(EObject part, EAttribute setting) {
    if (part.eGet(setting) instanceof String keys) {
      part.eSet(setting, keys.toUpperCase(Locale.ROOT));
    }
  }

  /** Whether all that it refers to exists and is complete. */
  private static boolean isUsable(@Nullable EObject part) {
    if (part == null) {
      return true;
    }
    if (part.eIsProxy()) {
      return false;
    }
    if (part instanceof ToneGroup group) {
      return ToneCharts.isComplete(group);
    }
    if (part instanceof ToneTiming timing) {
      return ToneCharts.isComplete(timing);
    }
    if (part instanceof CodePlan plan) {
      return ToneCharts.isComplete(plan);
    }
    return part instanceof Callee
        || Stream.concat(part.eCrossReferences().stream(), part.eContents().stream())
            .allMatch(SettingSynonyms::isUsable);
  }
}
