package org.tonebench.devices.model15.derive;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.format.PlectronKeying;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.StackEntry;
import org.tonebench.model.system.SystemPackage;

/**
 * Checks the fixed stacks, which one key sends, and the stacks that the operator keys with ENTER.
 */
final class FixedStacks {
  private FixedStacks() {}

  /** Turns the members of each fixed stack into keys, and checks those. */
  static void fill(EncoderDraft draft, PagingRequirements requirements, Model15Settings settings) {
    int plectronStacks = 0;
    for (FixedStack stack : List.copyOf(draft.unit().getFixedStacks())) {
      try {
        for (Callee callee : callees(stack)) {
          keysFor(requirements.destinations().apply(callee), settings)
              .ifPresent(stack.getDial()::add);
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

  /** The pagers and groups that a fixed stack names, with each stack replaced by its entries. */
  static List<Callee> callees(FixedStack stack) {
    return stack.getMembers().stream().flatMap(FixedStacks::calleesOf).toList();
  }

  /** Empty for one whose addresses are all faulty, which is reported elsewhere. */
  private static Optional<String> keysFor(List<PagedAddress> addresses, Model15Settings settings) {
    for (PagedAddress address : addresses) {
      if (settings.dialling(address) instanceof DialResult.DialKeys keys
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
            + UnreachableReasons.unreached(addresses.get(0), settings));
  }

  private static FormatOrder formatOf(FixedStack stack, Model15Settings settings) {
    Set<FormatSlot> slots = new LinkedHashSet<>();
    for (String keys : stack.getDial()) {
      Model15Settings.KeyedNumber entry =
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
                  : EnglishText.and(slots.stream().map(slot -> slot.keying().title()).toList())));
    }
    return slots.iterator().next().order();
  }

  /** Warns of each stack that the encoder pages and cannot send on one key-up. */
  static void review(
      EncoderDraft draft, PagingRequirements requirements, Model15Settings settings) {
    List<Pageable> paged = draft.written().getPages();
    for (int at = 0;
        at < paged.size() && draft.findings().stream().noneMatch(Finding::isError);
        at++) {
      if (paged.get(at) instanceof Stack stack) {
        List<String> keys =
            calleesOf(stack)
                .flatMap(
                    callee -> keysFor(requirements.destinations().apply(callee), settings).stream())
                .toList();
        ModelPlace place =
            new ModelPlace(draft.written(), SystemPackage.Literals.ENCODER__PAGES, at);
        settings
            .whyNotStacked(keys)
            .filter(
                why ->
                    draft.unit().getFixedStacks().stream()
                        .noneMatch(fixed -> keys.equals(fixed.getDial())))
            .ifPresent(
                why ->
                    draft.report(
                        Finding.of(
                                Model15Finding.MODEL15_STACK,
                                place,
                                "the entry stack of "
                                    + draft.name()
                                    + " cannot send "
                                    + stack.getName()
                                    + ": "
                                    + why
                                    + "; a 'fixed-stack' can, if its pages are of one format")
                            .about(List.of(draft.name(), stack.getName()))));
      }
    }
  }

  private static Stream<Callee> calleesOf(Pageable member) {
    Stream<? extends Pageable> unfolded =
        member instanceof Stack stack
            ? stack.getEntries().stream().map(StackEntry::getCallee)
            : Stream.of(member);
    return unfolded.filter(WholeSystem::isLinked).map(Callee.class::cast);
  }
}
