package org.tonebench.dsl.checks;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.ReceiverMake;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.DecoderLimits;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Tolerance;

/**
 * Checks that pagers and groups have their addresses and members, and that tolerances and gaps are
 * in range.
 */
public class CalleeValidator extends TopicValidator {
  private static final int MOST_LOOKED_AT = 100;
  private static final double WIDEST_TOLERANCE = 20;
  private static final Duration LONGEST_SLACK = Duration.ofSeconds(10);
  private static final Duration LONGEST_GAP = Duration.ofSeconds(60);

  @Check
  public void checkPagers(PagingSystem file) {
    checkLimits(file);
    file.getPagerTypes().forEach(this::checkLimits);
    Set<Pager> members = membersIn(file);
    for (Pager pager : file.getPagers()) {
      checkLimits(pager);
      if (pager.eContents().isEmpty() && !members.contains(pager)) {
        MakeRegistry.of(pager)
            .map(ReceiverMake::exampleAddress)
            .orElse(Optional.of("two-tone MotB 542"))
            .ifPresent(
                example ->
                    reportNoAddress(
                        pager,
                        file.getPagers().stream(),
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
        reportNoAddress(
            group,
            Stream.concat(group.getMembers().stream(), file.getGroups().stream()),
            group.getName()
                + " needs the address that its members share, as in 'long-tone 296.5 Hz'");
      }
    }
    List<Group> empty =
        file.getGroups().stream().filter(group -> group.getMembers().isEmpty()).toList();
    if (!empty.isEmpty()) {
      reportNoMembers(file, empty);
    }
  }

  /**
   * A group that the file names elsewhere is not offered for removal, which would break that line.
   */
  private void reportNoMembers(PagingSystem file, List<Group> empty) {
    Set<EObject> used = EcoreUtil.UsageCrossReferencer.findAll(Set.copyOf(empty), file).keySet();
    Set<Pager> members = membersIn(file);
    var system = new WholeSystem(file);
    for (int at = 0; at < empty.size(); at++) {
      Group group = empty.get(at);
      Finding finding =
          Finding.of(
              TextFinding.INCOMPLETE,
              ModelPlace.of(group),
              group.getName() + " needs its members, as in 'members Station1, Station2'");
      List<Pager> near =
          at >= MOST_LOOKED_AT
              ? List.of()
              : file.getPagers().stream()
                  .filter(pager -> system.channelOf(pager).equals(system.channelOf(group)))
                  .toList();
      List<Pager> unreached =
          near.stream()
              .filter(pager -> pager.eContents().isEmpty() && !members.contains(pager))
              .toList();
      for (List<Pager> chosen : unreached.equals(near) ? List.of(near) : List.of(unreached, near)) {
        if (!chosen.isEmpty() && chosen.size() <= MOST_LOOKED_AT) {
          finding = finding.with(joining(group, chosen));
        }
      }
      report(
          finding,
          TextPlaces.marked(finding.place()),
          used.contains(group)
              ? List.of()
              : List.of(
                  RemovalFixes.ofWhole(
                      "Remove the group " + group.getName(), TextPlaces.whole(group))));
    }
  }

  private static SuggestedFix joining(Group group, List<Pager> pagers) {
    List<String> names = pagers.stream().map(Pager::getName).toList();
    return new SuggestedFix(
        "Put " + EnglishText.and(names) + " into " + group.getName(),
        List.of(
            new TextEdit.InsertInside(
                group,
                names.stream()
                    .map(SourceSyntax::name)
                    .collect(Collectors.joining(", ", "members ", "")))));
  }

  private static Set<Pager> membersIn(PagingSystem file) {
    return file.getGroups().stream()
        .flatMap(group -> group.getMembers().stream())
        .collect(Collectors.toSet());
  }

  @Check
  public void checkStacks(PagingSystem file) {
    for (Stack stack : file.getStacks()) {
      atMost(LONGEST_GAP, stack, SystemPackage.Literals.STACK__GAP);
    }
  }

  /** The fix asks for a safe code in the format of the first of the others that has an address. */
  private void reportNoAddress(Callee callee, Stream<? extends Callee> others, String message) {
    Finding finding = Finding.of(TextFinding.INCOMPLETE, ModelPlace.of(callee), message);
    if (callee instanceof Pager pager && MakeRegistry.of(pager).isPresent()) {
      // A make has formats and settings of its own, which another pager's address may not suit.
      report(finding);
      return;
    }
    String address =
        others
            .limit(MOST_LOOKED_AT)
            .filter(WholeSystem::isLinked)
            .flatMap(other -> other.getAddresses().stream())
            .findFirst()
            .flatMap(CalleeValidator::withAuto)
            .orElse("two-tone auto");
    report(
        finding.with(
            new SuggestedFix(
                "Give " + callee.getName() + " the address " + address,
                List.of(new TextEdit.InsertInside(callee, address)))));
  }

  private static Optional<String> withAuto(Address address) {
    return NodeModelUtils.findNodesForFeature(address, AddressPackage.Literals.ADDRESS__CAPCODE)
        .stream()
        .findFirst()
        .map(
            capcode -> {
              var words = new StringBuilder();
              for (ILeafNode leaf : NodeModelUtils.getNode(address).getLeafNodes()) {
                if (leaf.getOffset() == capcode.getOffset()) {
                  words.append("auto");
                } else if (leaf.getOffset() < capcode.getOffset()
                    || leaf.getOffset() >= capcode.getEndOffset()) {
                  words.append(leaf.isHidden() ? " " : leaf.getText());
                }
              }
              return words.toString().strip().replaceAll(" +", " ");
            });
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
