package org.tonebench.dsl.checks;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.ReceiverMake;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.DecoderLimits;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.Tolerance;

/**
 * Checks that pagers and groups have their addresses and members, and that tolerances and gaps are
 * in range.
 */
public class CalleeValidator extends TopicValidator {
  private static final double WIDEST_TOLERANCE = 20;
  private static final Duration LONGEST_SLACK = Duration.ofSeconds(10);
  private static final Duration LONGEST_GAP = Duration.ofSeconds(60);

  @Check
  public void checkPagers(PagingSystem file) {
    checkLimits(file);
    file.getPagerTypes().forEach(this::checkLimits);
    Set<Pager> members =
        file.getGroups().stream()
            .flatMap(group -> group.getMembers().stream())
            .collect(Collectors.toSet());
    for (Pager pager : file.getPagers()) {
      checkLimits(pager);
      if (pager.eContents().isEmpty() && !members.contains(pager)) {
        MakeRegistry.of(pager)
            .map(ReceiverMake::exampleAddress)
            .orElse(Optional.of("two-tone MotB 542"))
            .ifPresent(
                example ->
                    report(
                        TextFinding.INCOMPLETE,
                        ModelPlace.of(pager),
                        pager.getName()
                            + " needs an address, as in '"
                            + example
                            + "', or a place among a group's members"));
      }
    }
  }

  @Check
  public void checkGroups(PagingSystem file) {
    for (Group group : file.getGroups()) {
      if (group.getAddresses().isEmpty()) {
        report(
            TextFinding.INCOMPLETE,
            ModelPlace.of(group),
            group.getName()
                + " needs the address that its members share, as in 'long-tone 296.5 Hz'");
      }
      if (group.getMembers().isEmpty()) {
        report(
            TextFinding.INCOMPLETE,
            ModelPlace.of(group),
            group.getName() + " needs its members, as in 'members Station1, Station2'");
      }
    }
  }

  @Check
  public void checkStacks(PagingSystem file) {
    for (Stack stack : file.getStacks()) {
      atMost(LONGEST_GAP, stack, SystemPackage.Literals.STACK__GAP);
    }
  }

  private void checkLimits(DecoderLimits limits) {
    share(WIDEST_TOLERANCE, limits, SystemPackage.Literals.DECODER_LIMITS__TOLERANCE);
    share(100, limits, SystemPackage.Literals.DECODER_LIMITS__TONE_SHARE);
    atMost(LONGEST_SLACK, limits, SystemPackage.Literals.DECODER_LIMITS__GAP_SLACK);
  }

  private void share(double most, EObject element, EAttribute setting) {
    if (element.eGet(setting) instanceof Tolerance share
        && (share.percent() <= 0 || share.percent() > most)) {
      report(
          TextFinding.BAD_VALUE,
          ModelPlace.of(element, setting),
          "the "
              + EnglishText.spaced(setting.getName())
              + " is above 0 and at most "
              + new Tolerance(most)
              + ", not "
              + share);
    }
  }
}
