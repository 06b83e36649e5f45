package org.tonebench.analysis.fleet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.ReceiverMake;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;

/** What one pager is programmed with, channel by channel. */
public record PagerProgram(Pager pager, List<HeldChannel> channels) {
  public String name() {
    return pager.getName();
  }

  /** Empty where it has none, as are the serial number, the owner and the number. */
  public String label() {
    return Objects.toString(pager.getLabel(), "");
  }

  public String serial() {
    return Objects.toString(pager.getSerialNumber(), "");
  }

  public String owner() {
    return Objects.toString(pager.getOwner(), "");
  }

  public String number() {
    return Objects.toString(pager.getNumber(), "");
  }

  /** For how many like pagers it stands. */
  public int count() {
    return WholeSystem.countOf(pager);
  }

  public Optional<PagerType> type() {
    return TypeLimits.typeOf(pager);
  }

  /** The name of its type or make, as the language writes it; empty where it has neither. */
  public String model() {
    return type()
        .map(PagerType::getName)
        .or(() -> MakeRegistry.of(pager).map(ReceiverMake::make))
        .orElse("");
  }

  /** What people call its type or make; empty where it has neither. */
  public String modelTitle() {
    return type()
        .map(
            type ->
                type.getName()
                    + (Objects.toString(type.getTitle(), "").isBlank()
                        ? ""
                        : " (" + type.getTitle() + ")"))
        .or(() -> MakeRegistry.of(pager).map(ReceiverMake::title))
        .orElse("");
  }

  /** Those of all its channels. */
  public List<HeldAddress> addresses() {
    return channels.stream().flatMap(channel -> channel.addresses().stream()).toList();
  }

  /** The groups whose pages it answers. */
  public List<PagingTarget> groups() {
    Map<String, PagingTarget> byName = new LinkedHashMap<>();
    addresses()
        .forEach(address -> address.group().ifPresent(group -> byName.put(group.name(), group)));
    return List.copyOf(byName.values());
  }

  /** What is known of the unit itself, as in "serial A1001", for a line of text. */
  public List<String> particulars() {
    return Stream.of(
            count() > 1 ? EnglishText.count(count(), "pager") : "",
            model(),
            serial().isBlank() ? "" : "serial " + serial(),
            owner().isBlank() ? "" : "owner " + owner(),
            number().isBlank() ? "" : "number " + number(),
            pager.isLocked() ? "locked" : "",
            pager.isAnalog() ? "analog" : "",
            pager.isCarrierSquelch() ? "carrier squelch" : "")
        .filter(fact -> !fact.isEmpty())
        .toList();
  }
}
