package org.tonebench.dsl.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;

/**
 * Checks each channel's frequency and guard, that every element's channel is clear, and that those
 * who are paged together share a frequency.
 */
public class ChannelValidator extends TopicValidator {
  private static final int MOST_OFFERED = 6;
  private static final Frequency LOWEST = new Frequency(1e5);
  private static final Frequency HIGHEST = new Frequency(1e10);

  @Check
  public void checkChannels(PagingSystem file) {
    for (Channel channel : file.getChannels()) {
      Frequency carrier = channel.getFrequency();
      if (carrier == null) {
        report(
            TextFinding.INCOMPLETE,
            ModelPlace.of(channel),
            "channel " + channel.getName() + " needs its frequency, as in 'frequency 154.430 MHz'");
      } else if (carrier.compareTo(LOWEST) < 0 || carrier.compareTo(HIGHEST) > 0) {
        report(
            TextFinding.BAD_VALUE,
            ModelPlace.of(channel, SystemPackage.Literals.CHANNEL__FREQUENCY),
            carrier + " is no radio channel; a carrier lies between 0.1 and 10000 MHz");
      }
      ChannelPaths.check(channel, (place, reason) -> report(TextFinding.BAD_VALUE, place, reason));
      try {
        Optional.ofNullable(channel.getGuard()).ifPresent(ChannelGuards::valueOf);
      } catch (Refusal refusal) {
        report(TextFinding.BAD_VALUE, ModelPlace.of(channel.getGuard()), refusal.reason());
      }
    }
  }

  @Check
  public void checkChannelIsNamed(PagingSystem file) {
    var system = new WholeSystem(file);
    for (PagingSystem part : system.files()) {
      List<Channel> open = system.channelsOpenTo(part);
      if (open.size() < 2
          || part != file && new WholeSystem(part).channelsOpenTo(part).size() > 1) {
        continue;
      }
      List<OnChannel> unplaced =
          part.eContents().stream()
              .filter(OnChannel.class::isInstance)
              .map(OnChannel.class::cast)
              .filter(
                  element ->
                      element.getChannel() == null
                          && namedChannels(element).isEmpty()
                          && !followsItsGroups(element))
              .toList();
      String choice =
          EnglishText.or(
              open.stream()
                  .map(channel -> "'on " + SourceSyntax.name(channel.getName()) + "'")
                  .toList());
      if (part == file) {
        unplaced.forEach(
            element ->
                report(
                    withChannels(
                        Finding.of(
                            TextFinding.WHICH_CHANNEL,
                            ModelPlace.of(element),
                            "say which channel " + element.getName() + " is on: " + choice),
                        element,
                        open)));
      } else if (!unplaced.isEmpty()) {
        report(
            Finding.of(
                    TextFinding.WHICH_CHANNEL,
                    ModelPlace.of(importOf(part, file)),
                    fileName(part)
                        + " does not say which channel it is on; declare one there, or import the"
                        + " file that has them")
                .about(unplaced.stream().map(Named::getName).toList()));
      }
    }
  }

  @Check
  public void checkSharedFrequency(PagingSystem file) {
    var system = new WholeSystem(file);
    for (Group group : file.getGroups()) {
      IntStream.range(0, group.getMembers().size())
          .forEach(
              i ->
                  requireSameFrequency(
                      system,
                      group,
                      group.getMembers().get(i),
                      new ModelPlace(group, SystemPackage.Literals.GROUP__MEMBERS, i)));
    }
    for (Encoder encoder : file.getEncoders()) {
      for (int i = 0; i < encoder.getPages().size(); i++) {
        Pageable paged = encoder.getPages().get(i);
        if ((paged instanceof Stack stack ? stack.getEntries().get(0).getCallee() : paged)
            instanceof Callee callee) {
          requireSameFrequency(
              system,
              encoder,
              callee,
              new ModelPlace(encoder, SystemPackage.Literals.ENCODER__PAGES, i));
        }
      }
    }
    for (Stack stack : file.getStacks()) {
      stack
          .getEntries()
          .forEach(
              entry ->
                  requireSameFrequency(
                      system,
                      stack.getEntries().get(0).getCallee(),
                      entry.getCallee(),
                      ModelPlace.of(entry)));
    }
  }

  /** Adds a fix for each of the first few channels, which writes it before the opening brace. */
  private static Finding withChannels(Finding finding, OnChannel element, List<Channel> open) {
    INode node = NodeModelUtils.getNode(element);
    Finding fixable = finding;
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (leaf.getText().equals("{")) {
        String text = node.getText();
        String head =
            text.substring(
                node.getOffset() - node.getTotalOffset(), leaf.getOffset() - node.getTotalOffset());
        String body =
            text.substring(
                leaf.getOffset() - node.getTotalOffset(),
                node.getEndOffset() - node.getTotalOffset());
        for (Channel channel : open.subList(0, Math.min(open.size(), MOST_OFFERED))) {
          String on = "on " + SourceSyntax.name(channel.getName());
          fixable =
              fixable.with(
                  SuggestedFix.replacing(
                      "Put " + element.getName() + " " + on,
                      ModelPlace.of(element),
                      head + (head.matches("(?s).*\\s") ? "" : " ") + on + " " + body));
        }
        break;
      }
    }
    return fixable;
  }

  private void requireSameFrequency(
      WholeSystem system, OnChannel one, OnChannel other, ModelPlace place) {
    if (!WholeSystem.isLinked(one) || !WholeSystem.isLinked(other)) {
      return;
    }
    boolean asMember = place.feature() == SystemPackage.Literals.GROUP__MEMBERS;
    List<Channel> here = channels(system, one, false);
    List<Channel> there = channels(system, other, asMember);
    if (!here.isEmpty()
        && !there.isEmpty()
        && here.stream()
            .noneMatch(
                a ->
                    there.stream()
                        .anyMatch(b -> ChannelGuards.meet(Optional.of(a), Optional.of(b))))) {
      report(
          Finding.of(
                  TextFinding.MIXED_CHANNELS,
                  place,
                  (there.size() < channels(system, other, true).size()
                          ? other.getName() + " holds its own address on "
                          : other.getName() + " is on ")
                      + EnglishText.and(there.stream().map(Channel::getName).toList())
                      + ", and would never hear what is sent on "
                      + here.get(0).getName()
                      + ", where "
                      + one.getName()
                      + " is")
              .about(List.of(one.getName(), other.getName())));
    }
  }

  /** A plain pager with no address of its own is on the channels of its groups. */
  private static boolean followsItsGroups(OnChannel element) {
    return element.eClass() == SystemPackage.Literals.PAGER
        && ((Pager) element).getAddresses().isEmpty();
  }

  /** A pager hears a group on any of its channels, but its own addresses only on the first. */
  private static List<Channel> channels(WholeSystem system, OnChannel element, boolean asMember) {
    List<Channel> named = namedChannels(element);
    if (!asMember && element instanceof Pager pager && !pager.getAddresses().isEmpty()) {
      named = named.stream().limit(1).toList();
    }
    return named.isEmpty()
        ? system.channelOf(element).stream().toList()
        : named.stream().filter(WholeSystem::isLinked).toList();
  }

  /** The channels that an element names, with {@code on} or in a part such as a radio's slot. */
  private static List<Channel> namedChannels(OnChannel element) {
    Stream<EObject> inParts =
        element.eContents().stream()
            .filter(part -> !(part instanceof Address))
            .flatMap(part -> part.eCrossReferences().stream());
    Stream<Channel> further =
        element instanceof Pager pager ? pager.getFurtherChannels().stream() : Stream.empty();
    return Stream.concat(Stream.concat(Stream.ofNullable(element.getChannel()), further), inParts)
        .filter(Channel.class::isInstance)
        .map(Channel.class::cast)
        .toList();
  }
}
