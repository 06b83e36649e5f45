package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;

/**
 * How dispatchers page one pager, group or stack from a stage on.
 *
 * @param number what other systems call it by; empty for none
 * @param pages to send one after the other, each on a key-up of its own; the old code first
 */
public record DispatchOrder(
    String name, String label, String number, DispatchAction action, List<DispatchPage> pages) {

  /** What changes for the dispatcher. */
  public enum DispatchAction {
    START("start paging it"),
    BOTH("send old and new, one after the other"),
    ONLY("send only this"),
    SINGLY("page its entries one by one, not the stack"),
    STOP("stop paging it");

    private final String instruction;

    DispatchAction(String instruction) {
      this.instruction = instruction;
    }

    public String instruction() {
      return instruction;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One page to send.
   *
   * @param text the address, or the entries of a stack
   * @param keys by the name of each encoder that sends it
   */
  public record DispatchPage(String text, Optional<Channel> channel, Map<String, String> keys) {
    /** As in "542 on Desk"; empty where no encoder sends it. */
    public String dialling() {
      Map<String, List<String>> encoders = new LinkedHashMap<>();
      keys.forEach(
          (encoder, dial) -> encoders.computeIfAbsent(dial, key -> new ArrayList<>()).add(encoder));
      return encoders.entrySet().stream()
          .map(dial -> dial.getKey() + " on " + EnglishText.or(dial.getValue()))
          .collect(Collectors.joining(", or "));
    }

    /** Its frequency and guard; empty where no channel is stated. */
    public String tuning() {
      return channel.map(Channel::getFrequency).map(Object::toString).orElse("")
          + ChannelGuards.of(channel).map(guard -> ", guard " + guard.text()).orElse("");
    }
  }

  /** Whether its pages go out on different frequencies, or under different guards. */
  public boolean spansChannels() {
    return pages.stream().map(DispatchPage::tuning).distinct().count() > 1;
  }
}
