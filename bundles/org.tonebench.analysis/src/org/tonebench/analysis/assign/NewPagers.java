package org.tonebench.analysis.assign;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.analysis.Network;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.Syntax;

/** Writes the declarations of new pagers, to go at the end of the main file. */
public final class NewPagers {
  private final Network network;
  private final String stem;
  private final String on;
  private int number;

  /** Their names are {@code stem} and a number that no other has. */
  public NewPagers(Network network, Optional<Channel> channel, String stem) {
    this.network = network;
    this.stem = stem;
    on =
        network.system().channelsOpenTo(network.system().root()).equals(channel.stream().toList())
            ? ""
            : channel.map(known -> " on " + Syntax.name(known.getName())).orElse("");
  }

  public String nextName() {
    do {
      number++;
    } while (network.find(stem + number).isPresent());
    return stem + number;
  }

  /** With no line break at its end. */
  public String declaration(String name, String address) {
    return "pager " + Syntax.name(name) + on + " {\n  " + address + "\n}";
  }

  /** The edit that adds one pager for each address. */
  public Edit.Append adding(List<String> addresses) {
    return new Edit.Append(
        addresses.stream()
            .map(address -> declaration(nextName(), address))
            .collect(Collectors.joining("\n\n")));
  }
}
