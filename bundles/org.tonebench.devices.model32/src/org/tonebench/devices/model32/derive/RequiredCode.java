package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.SendingOption;
import org.tonebench.devices.model32.format.SendingOptions;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.address.Address;
import org.tonebench.model.memory.MemoryArea;

/** One pager or group that the terminal must reach, by any of its addresses. */
record RequiredCode(String name, List<CodeOption> options, Optional<String> whyNot) {
  /** One address, with the ways that the terminal has to send it. */
  record CodeOption(PagedAddress destination, List<SendingOption> ways) {}

  static RequiredCode of(List<PagedAddress> addresses) {
    List<CodeOption> options = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (PagedAddress address : addresses) {
      SendingOptions ways = SendingOptions.forCode(address.code());
      ways.whyNone()
          .ifPresentOrElse(reasons::add, () -> options.add(new CodeOption(address, ways.found())));
    }
    return new RequiredCode(
        addresses.get(0).name(),
        options,
        reasons.stream().findFirst().filter(any -> options.isEmpty()));
  }

  /** The hundreds digits of its capcodes in one format: in those blocks, one dials the capcode. */
  Stream<Integer> hundreds(MemoryArea format) {
    return options.stream()
        .filter(option -> option.ways().get(0).block().area() == format)
        .map(CodeOption::destination)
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
