package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.format.FormatType;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.signal.air.PagerCode;

/** Derives the formats that only the factory sets. No digit is strapped unless that is written. */
final class FactoryFormats {
  private FactoryFormats() {}

  /** Gives each written format the unwritten options that its pagers need. */
  static void complete(EncoderDraft draft, List<RequiredTarget> paged) {
    List<RequiredTarget> left = new ArrayList<>(paged);
    for (FormatOrder written : draft.unit().getFormats()) {
      if (written instanceof SwitchedOrder) {
        continue;
      }
      List<FormatOrder> variants = new ArrayList<>();
      for (FormatOrder suited :
          suiting(
              left.stream().flatMap(each -> each.addresses().stream()).toList(), draft.unit())) {
        if (suited.eClass() == written.eClass()) {
          variants.add(fill(EcoreUtil.copy(written), suited));
        }
      }
      variants.add(written);
      fill(
          written,
          Collections.max(
              variants,
              Comparator.comparing(variant -> served(left, variant, draft.unit()).size())));
      Set<String> done =
          served(left, written, draft.unit()).stream()
              .map(RequiredTarget::name)
              .collect(Collectors.toSet());
      left.removeIf(each -> done.contains(each.name()));
    }
  }

  /**
   * Adds formats for pagers that none reaches yet, but never a second of a kind that is written.
   */
  static void add(EncoderDraft draft, List<RequiredTarget> paged) {
    Model15 unit = draft.unit();
    List<PagedAddress> addresses =
        paged.stream().flatMap(each -> orderable(each, unit).stream()).toList();
    unit.getFormats()
        .addAll(
            suiting(addresses, unit).stream().filter(order -> !isWritten(order, unit)).toList());
  }

  /** Whether a format can be ordered for it, whatever is written. */
  static boolean canOrder(RequiredTarget paged, Model15 unit) {
    return orderable(paged, unit).isPresent();
  }

  /** Whether {@link #add} would reach it. */
  static boolean wouldAdd(RequiredTarget paged, Model15 unit) {
    return orderable(paged, unit)
        .filter(address -> !isWritten(suiting(List.of(address), unit).get(0), unit))
        .isPresent();
  }

  /** Copies the options that {@code order} has no value for. */
  static FormatOrder fill(FormatOrder order, FormatOrder from) {
    order.eClass().getEAllStructuralFeatures().stream()
        .filter(option -> !order.eIsSet(option) && from.eIsSet(option))
        .forEach(option -> order.eSet(option, from.eGet(option)));
    return order;
  }

  private static boolean isWritten(FormatOrder order, Model15 unit) {
    return unit.getFormats().stream().anyMatch(other -> other.eClass() == order.eClass());
  }

  private static Optional<PagedAddress> orderable(RequiredTarget paged, Model15 unit) {
    return paged.addresses().stream()
        .filter(
            address ->
                suiting(List.of(address), unit).stream()
                    .anyMatch(
                        order ->
                            new RequiredTarget(List.of(address))
                                .isReached(OrderedFormat.of(order, unit).slots())))
        .findFirst();
  }

  private static List<RequiredTarget> served(
      List<RequiredTarget> paged, FormatOrder order, Model15 unit) {
    List<FormatSlot> slots = OrderedFormat.of(order, unit).slots();
    return paged.stream().filter(each -> slots.stream().anyMatch(each::isServed)).toList();
  }

  private static List<FormatOrder> suiting(List<PagedAddress> addresses, Model15 unit) {
    List<PagerCode> codes = addresses.stream().map(PagedAddress::code).toList();
    return FormatType.ALL.stream()
        .<FormatOrder>flatMap(type -> type.suiting().apply(codes, unit.getMake()).stream())
        .toList();
  }
}
