package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.Destination;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.Way;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.address.Address;
import org.tonebench.signal.Refusal;

/** One pager or group that the terminal must reach, by any of its addresses. */
record Need(String name, List<Option> options, Optional<String> whyNot) {
  /** One address, with the ways that the terminal has to send it. */
  record Option(Destination destination, List<Way> ways) {}

  static Need of(List<Destination> addresses) {
    List<Option> options = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (Destination address : addresses) {
      try {
        options.add(new Option(address, BlockRules.waysToSend(address.code())));
      } catch (Refusal refusal) {
        reasons.add(refusal.reason());
      }
    }
    return new Need(
        addresses.get(0).name(),
        options,
        reasons.stream().findFirst().filter(any -> options.isEmpty()));
  }

  /** The hundreds digits of its capcodes in one format: in those blocks, one dials the capcode. */
  Stream<Integer> hundreds(Area format) {
    return options.stream()
        .filter(option -> option.ways().get(0).block().area() == format)
        .map(Option::destination)
        .map(
            destination ->
                destination.source() instanceof Address address
                        && destination.code().digits().isEmpty()
                    ? "0" + address.getCapcode()
                    : destination.code().digits())
        .filter(digits -> digits.matches(".*\\d\\d\\d"))
        .map(digits -> digits.charAt(digits.length() - 3) - '0');
  }

  /** The block that it would have to itself, in the language. */
  String blockText() {
    CodeFormat block = options.get(0).ways().get(0).block();
    return BlockRules.of(block).text(block);
  }
}
