package org.tonebench.audit.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;

/** The part of a system that a recording is held against. */
public record AuditScope(
    ResolvedSystem resolved, Optional<Channel> channel, Optional<ConfiguredEncoder> encoder) {
  public static AuditScope whole(ResolvedSystem resolved) {
    return new AuditScope(resolved, Optional.empty(), Optional.empty());
  }

  /**
   * The targets on one channel's frequency, or those that one encoder reaches.
   *
   * @throws Refusal if the system has none of that name
   */
  public static AuditScope named(
      ResolvedSystem resolved, Optional<String> channel, Optional<String> encoder) {
    Optional<ConfiguredEncoder> sender =
        encoder.map(name -> find("encoder", name, resolved.encoders(), ConfiguredEncoder::name));
    List<Channel> channels = resolved.system().all(PagingSystem::getChannels);
    Optional<Channel> tuned =
        channel.map(name -> find("channel", name, channels, one -> one.getName()));
    if (sender.isPresent()
        && tuned.isPresent()
        && !ChannelGuards.meet(sender.get().channel(), tuned)) {
      throw new Refusal(sender.get().name() + " does not send on channel " + channel.get());
    }
    return new AuditScope(
        resolved, sender.flatMap(ConfiguredEncoder::channel).or(() -> tuned), sender);
  }

  /** Whether what is sent on a channel can be in the recording. */
  public boolean hears(Optional<Channel> other) {
    return channel.isEmpty() || ChannelGuards.meet(channel, other);
  }

  /** The encoders that may have sent the recorded pages. */
  public List<ConfiguredEncoder> encoders() {
    return encoder
        .map(List::of)
        .orElseGet(() -> resolved.encoders().stream().filter(one -> hears(one.channel())).toList());
  }

  /** The targets that a whole test would page. */
  public List<PagingTarget> targets() {
    return resolved.targets().stream()
        .filter(
            target ->
                Stream.concat(target.addresses().stream(), target.calls().stream())
                    .anyMatch(address -> hears(address.channel())))
        .filter(target -> encoder.isEmpty() || encoder.get().keysFor(target).isPresent())
        .toList();
  }

  private static <T> T find(String kind, String name, List<T> all, Function<T, String> nameOf) {
    List<String> names = all.stream().map(nameOf).toList();
    if (!names.contains(name)) {
      throw new Refusal(
          "there is no " + kind + " called " + name + SpellingHints.hint(name, names));
    }
    return all.get(names.indexOf(name));
  }
}
