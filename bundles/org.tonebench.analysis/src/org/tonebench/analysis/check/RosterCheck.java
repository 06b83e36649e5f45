package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.FleetFinding;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.StackEntry;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Finds repeated serial numbers and numbers, and calls to a pager that has no address to call. */
final class RosterCheck {
  private RosterCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    return Stream.of(serials(resolved), numbers(resolved), stacks(resolved), pagesLists(resolved))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Finding> serials(ResolvedSystem resolved) {
    List<Finding> found = new ArrayList<>();
    Map<String, Pager> first = new HashMap<>();
    for (Pager pager : resolved.system().all(PagingSystem::getPagers)) {
      String serial = Objects.toString(pager.getSerialNumber(), "").strip();
      Pager earlier =
          serial.isEmpty() ? null : first.putIfAbsent(serial.toUpperCase(Locale.ROOT), pager);
      if (earlier != null) {
        found.add(
            Finding.of(
                    FleetFinding.DUPLICATE_SERIAL,
                    ModelPlace.of(pager, SystemPackage.Literals.PAGER__SERIAL_NUMBER),
                    pager.getName()
                        + " and "
                        + earlier.getName()
                        + " both have the serial number "
                        + serial)
                .about(List.of(pager.getName(), earlier.getName())));
      }
    }
    return found;
  }

  private static List<Finding> numbers(ResolvedSystem resolved) {
    List<Finding> found = new ArrayList<>();
    Map<String, Pageable> first = new HashMap<>();
    for (PagingTarget target : resolved.targets()) {
      if (target.source() instanceof Pageable called && called.getNumber() != null) {
        String number = called.getNumber();
        Optional<String> earlier =
            Optional.ofNullable(first.putIfAbsent(number, called)).map(Pageable::getName);
        earlier
            .or(
                () ->
                    resolved.find(number).filter(other -> other != target).map(PagingTarget::name))
            .ifPresent(
                other ->
                    found.add(
                        Finding.of(
                                FleetFinding.DUPLICATE_NUMBER,
                                ModelPlace.of(called, SystemPackage.Literals.PAGEABLE__NUMBER),
                                earlier.isPresent()
                                    ? target.name()
                                        + " and "
                                        + other
                                        + " both have the number "
                                        + number
                                    : "the number of "
                                        + target.name()
                                        + ", "
                                        + number
                                        + ", is also the name of another pager, group or stack")
                            .about(List.of(target.name(), other))));
      }
    }
    return found;
  }

  private static List<Finding> stacks(ResolvedSystem resolved) {
    List<Finding> found = new ArrayList<>();
    for (Stack stack : resolved.system().all(PagingSystem::getStacks)) {
      Set<String> sent =
          stack.getEntries().stream()
              .map(entry -> Objects.toString(entry.getCallee().getName(), ""))
              .collect(Collectors.toSet());
      for (StackEntry entry : stack.getEntries()) {
        resolved
            .targetOf(entry.getCallee())
            .filter(RosterCheck::isUncallable)
            .ifPresent(
                pager ->
                    found.add(
                        uncallable(pager, stack, ModelPlace.of(entry))
                            .as(
                                pager.groups().stream().anyMatch(sent::contains)
                                    ? Severity.WARNING
                                    : Severity.ERROR)));
      }
    }
    return found;
  }

  private static List<Finding> pagesLists(ResolvedSystem resolved) {
    List<Finding> found = new ArrayList<>();
    for (Encoder encoder : resolved.system().all(PagingSystem::getEncoders)) {
      List<Pageable> pages = encoder.getPages();
      Set<String> listed =
          pages.stream()
              .map(named -> Objects.toString(named.getName(), ""))
              .collect(Collectors.toSet());
      for (int at = 0; at < pages.size(); at++) {
        var place = new ModelPlace(encoder, SystemPackage.Literals.ENCODER__PAGES, at);
        resolved
            .targetOf(pages.get(at))
            .filter(
                pager -> isUncallable(pager) && pager.groups().stream().noneMatch(listed::contains))
            .ifPresent(pager -> found.add(uncallable(pager, encoder, place)));
      }
    }
    return found;
  }

  /** An address that is faulty or still {@code auto} has a finding of its own. */
  private static boolean isUncallable(PagingTarget target) {
    return target.holdsOnlyGroups() && ((Pager) target.source()).getAddresses().isEmpty();
  }

  private static Finding uncallable(PagingTarget pager, Named caller, ModelPlace place) {
    Finding finding =
        Finding.of(
                FleetFinding.NO_OWN_ADDRESS,
                place,
                pager.name()
                    + " holds only groups, so "
                    + caller.getName()
                    + " sends nothing for it; name "
                    + EnglishText.or(pager.groups())
                    + " instead")
            .about(List.of(pager.name(), caller.getName()));
    for (String group : pager.groups()) {
      finding =
          finding.with(
              SuggestedFix.replacing(
                  "Name " + group + " instead", place, SourceSyntax.name(group)));
    }
    return finding;
  }
}
