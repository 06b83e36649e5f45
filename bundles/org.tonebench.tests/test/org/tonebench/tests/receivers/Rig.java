package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.handset.HandsetScript;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Receiver;
import org.tonebench.devices.sheet.Block;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.tests.Systems;

/** The first receiver of a system, switched on. */
record Rig(Network network, Receiver receiver, Handset handset) {
  static final String CHANNELS =
      """
      channel Plant { frequency 462.850 MHz  guard 100.0 Hz }
      channel Open { frequency 453.275 MHz }
      """;

  static String pcs(String settings) {
    return CHANNELS + "pager R EricssonPcs { " + settings + " }\n";
  }

  static String tla(String settings) {
    return CHANNELS + "pager P Tla853 on Open { " + settings + " }\n";
  }

  static Rig of(String text) {
    var source = Systems.parse(text);
    assertThat(source.hasErrors()).as("%s", source.diagnostics()).isFalse();
    Receiver receiver = source.network().receivers().values().iterator().next();
    return new Rig(source.network(), receiver, receiver.switchOn(Optional.empty()));
  }

  /** What the steps add to the timeline, each as its time in seconds and the event. */
  List<String> run(String... steps) {
    int before = handset.timeline().size();
    Stream.of(steps).forEach(new HandsetScript(network, handset)::run);
    return handset.timeline().stream()
        .skip(before)
        .map(moment -> Decimals.text(Durations.seconds(moment.time()), 2, 2) + " " + moment.event())
        .toList();
  }

  /** The same without the times, as one text. */
  String events(String... steps) {
    return run(steps).stream().map(line -> line.split(" ", 2)[1]).collect(Collectors.joining("\n"));
  }

  /** Every row of its sheet, with a bar between the cells. */
  String sheet() {
    return receiver.sheet().stream()
        .flatMap(section -> section.blocks().stream())
        .flatMap(
            block ->
                block instanceof Block.Table table
                    ? table.rows().stream().map(row -> String.join("|", row))
                    : Stream.of(block.toString()))
        .collect(Collectors.joining("\n"));
  }
}
