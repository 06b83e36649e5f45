package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Dialling;
import org.tonebench.devices.Duty;
import org.tonebench.devices.model15.format.PlectronKeying;
import org.tonebench.devices.model15.format.Slot;
import org.tonebench.devices.model15.settings.Settings;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.StackEntry;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;

/** Gives each format and fixed stack its key, and each fixed stack its numbers. */
final class LeadingDigits {
  private static final List<String> KEYS = List.of("0123456789ABCD".split(""));

  private LeadingDigits() {}

  static void assign(Draft draft) {
    Model15 unit = draft.unit();
    if (unit.getFormats().size() == 1 && unit.getFixedStacks().isEmpty()) {
      unit.getFormats().get(0).setLeadingDigit(null);
      return;
    }
    List<EObject> parts =
        Stream.<EObject>concat(unit.getFormats().stream(), unit.getFixedStacks().stream()).toList();
    List<String> free = new ArrayList<>(KEYS);
    for (EObject part : parts) {
      if (part.eGet(setting(part)) instanceof String key && !free.remove(key)) {
        draft.refuse(
            part,
            setting(part),
            KEYS.contains(key)
                ? "leading digit " + key + " is used twice"
                : "a leading digit is one of 0 to 9 and A to D, not " + key);
      }
    }
    for (EObject part : parts) {
      if (!part.eIsSet(setting(part))) {
        if (free.isEmpty()) {
          draft.refuse(
              part,
              "a Model 15 has "
                  + KEYS.size()
                  + " leading digits for its formats and fixed stacks, and "
                  + draft.name()
                  + " needs "
                  + parts.size());
        } else {
          part.eSet(setting(part), free.remove(0));
        }
      }
    }
  }

  /** Turns the members of each fixed stack into keys, and checks those. */
  static void fillStacks(Draft draft, Duty duty, Settings settings) {
    int plectronStacks = 0;
    for (FixedStack stack : List.copyOf(draft.unit().getFixedStacks())) {
      try {
        for (Callee callee : callees(stack)) {
          keysFor(duty.destinations().apply(callee), settings).ifPresent(stack.getDial()::add);
        }
        boolean named = !stack.getMembers().isEmpty();
        stack.getMembers().clear();
        if (stack.getDial().isEmpty() && named) {
          EcoreUtil.remove(stack);
          continue;
        }
        if (formatOf(stack, settings) instanceof PlectronOrder
            && ++plectronStacks > PlectronKeying.MOST_STACKS) {
          throw new Refusal("Plectron has at most " + PlectronKeying.MOST_STACKS + " fixed stacks");
        }
      } catch (Refusal refusal) {
        draft.refuse(stack, refusal.reason());
      }
    }
  }

  /** The pagers and groups that a fixed stack names, with the system's stacks unfolded. */
  static List<Callee> callees(FixedStack stack) {
    return stack.getMembers().stream()
        .flatMap(
            member ->
                member instanceof Stack named
                    ? named.getEntries().stream().map(StackEntry::getCallee)
                    : Stream.of(member))
        .filter(WholeSystem::isLinked)
        .map(Callee.class::cast)
        .toList();
  }

  /** Empty for one whose addresses are all faulty, which is reported elsewhere. */
  private static Optional<String> keysFor(List<Destination> addresses, Settings settings) {
    for (Destination address : addresses) {
      if (settings.dialling(address) instanceof Dialling.Keys keys
          && address.isReachedBy(keys.sent())) {
        return Optional.of(keys.keys());
      }
    }
    if (addresses.isEmpty()) {
      return Optional.empty();
    }
    throw new Refusal(
        addresses.get(0).name()
            + " cannot be in this fixed stack: the encoder "
            + Reasons.unreached(addresses.get(0), settings));
  }

  private static FormatOrder formatOf(FixedStack stack, Settings settings) {
    Set<Slot> slots = new LinkedHashSet<>();
    for (String keys : stack.getDial()) {
      Settings.Entry entry =
          settings
              .entry(keys)
              .orElseThrow(
                  () -> new Refusal(keys + " does not start with the leading digit of a format"));
      if (entry.call().code().isEmpty()) {
        throw new Refusal(keys + " is no pager number");
      }
      slots.add(entry.slot());
    }
    if (slots.size() != 1) {
      throw new Refusal(
          "the pages of a fixed stack are all of one format; this one has "
              + (slots.isEmpty()
                  ? "none"
                  : Words.and(slots.stream().map(slot -> slot.keying().title()).toList())));
    }
    return slots.iterator().next().order();
  }

  private static EAttribute setting(EObject part) {
    return part instanceof FixedStack
        ? Literals.FIXED_STACK__LEADING_DIGIT
        : Literals.FORMAT_ORDER__LEADING_DIGIT;
  }
}
