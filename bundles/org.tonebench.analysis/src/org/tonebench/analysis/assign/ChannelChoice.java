package org.tonebench.analysis.assign;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.model.address.Address;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.PagerCode;

/** Chooses the channel of new pagers. */
public final class ChannelChoice {
  private ChannelChoice() {}

  /**
   * The channel of this name; the main file's, where an imported one has the same.
   *
   * @throws Refusal if there is none
   */
  public static Channel named(ResolvedSystem resolved, String name) {
    WholeSystem system = resolved.system();
    List<Channel> all = system.all(PagingSystem::getChannels);
    return Stream.concat(system.root().getChannels().stream(), all.stream())
        .filter(channel -> name.equals(channel.getName()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no channel called " + name + SpellingHints.hint(name, namesOf(all))));
  }

  /**
   * The only channel. Where there are several, it is the only one that has a pager on this address,
   * or else in this format, or else, for a tone format, in any tone format.
   *
   * @throws Refusal if that leaves several
   */
  public static Optional<Channel> likely(ResolvedSystem resolved, Address like) {
    List<Channel> open = resolved.system().channelsOpenTo(resolved.system().root());
    if (open.size() < 2) {
      return open.stream().findFirst();
    }
    Optional<PagerCode> code =
        CodeSpace.of(resolved.system(), like).example().map(CodeSpace.NumberedAddress::code);
    AddressResolution written = CodeResolver.resolve(like);
    return only(
            resolved,
            open,
            other -> written instanceof AddressResolution.Resolved own && own.code().equals(other))
        .or(
            () ->
                only(
                    resolved,
                    open,
                    other -> code.filter(own -> own.format().equals(other.format())).isPresent()))
        .or(
            () ->
                only(
                    resolved,
                    open,
                    other ->
                        code.filter(
                                own -> FalsingCauses.isTonal(own) && FalsingCauses.isTonal(other))
                            .isPresent()))
        .map(Optional::of)
        .orElseThrow(
            () ->
                new Refusal(
                    "name the channel of the new pagers (--on): " + EnglishText.or(namesOf(open))));
  }

  private static Optional<Channel> only(
      ResolvedSystem resolved, List<Channel> open, Predicate<PagerCode> test) {
    List<Channel> found =
        resolved.monitoredAddresses().stream()
            .filter(monitored -> test.test(monitored.code()))
            .flatMap(monitored -> monitored.channel().stream())
            .distinct()
            .filter(open::contains)
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static List<String> namesOf(List<Channel> channels) {
    return channels.stream().map(Channel::getName).distinct().toList();
  }
}
