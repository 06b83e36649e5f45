package org.tonebench.analysis.assign;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.falsing.Causes;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.Codes;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Spelling;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;

/** Chooses the channel of new pagers. */
public final class ChannelChoice {
  private ChannelChoice() {}

  /**
   * The channel of this name; the main file's, where an imported one has the same.
   *
   * @throws Refusal if there is none
   */
  public static Channel named(Network network, String name) {
    WholeSystem system = network.system();
    List<Channel> all = system.all(PagingSystem::getChannels);
    return Stream.concat(system.root().getChannels().stream(), all.stream())
        .filter(channel -> name.equals(channel.getName()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no channel called " + name + Spelling.hint(name, namesOf(all))));
  }

  /**
   * The only channel; else the only one that has this address, its format, or like it goes by
   * tones.
   *
   * @throws Refusal if that leaves several
   */
  public static Optional<Channel> likely(Network network, Address like) {
    List<Channel> open = network.system().channelsOpenTo(network.system().root());
    if (open.size() < 2) {
      return open.stream().findFirst();
    }
    Optional<Code> code = CodeSpace.of(network.system(), like).example().map(CodeSpace.Entry::code);
    Resolution written = Codes.resolve(like);
    return only(
            network,
            open,
            other -> written instanceof Resolution.Resolved own && own.code().equals(other))
        .or(
            () ->
                only(
                    network,
                    open,
                    other -> code.filter(own -> own.format().equals(other.format())).isPresent()))
        .or(
            () ->
                only(
                    network,
                    open,
                    other ->
                        code.filter(own -> Causes.isTonal(own) && Causes.isTonal(other))
                            .isPresent()))
        .map(Optional::of)
        .orElseThrow(
            () ->
                new Refusal(
                    "name the channel of the new pagers (--on): " + Words.or(namesOf(open))));
  }

  private static Optional<Channel> only(Network network, List<Channel> open, Predicate<Code> test) {
    List<Channel> found =
        network.watches().stream()
            .filter(watch -> test.test(watch.code()))
            .flatMap(watch -> watch.channel().stream())
            .distinct()
            .filter(open::contains)
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static List<String> namesOf(List<Channel> channels) {
    return channels.stream().map(Channel::getName).distinct().toList();
  }
}
