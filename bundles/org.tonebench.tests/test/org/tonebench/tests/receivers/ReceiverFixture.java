package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.receiver.ReceiverScript;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.tests.TestSystems;

/** The first receiver of a system, switched on. */
record ReceiverFixture(
    ResolvedSystem resolved, ProgrammedReceiver receiver, ReceiverEmulator emulator) {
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

  static ReceiverFixture of(String text) {
    var parsed = TestSystems.parse(text);
    assertThat(parsed.hasErrors()).as("%s", parsed.diagnostics()).isFalse();
    ProgrammedReceiver receiver = parsed.resolved().receivers().values().iterator().next();
    return new ReceiverFixture(parsed.resolved(), receiver, receiver.switchOn(Optional.empty()));
  }

  /** What the steps add to the timeline, each as its time in seconds and the event. */
  List<String> run(String... steps) {
    int before = emulator.timeline().size();
    Stream.of(steps).forEach(new ReceiverScript(resolved, emulator)::run);
    return emulator.timeline().stream()
        .skip(before)
        .map(entry -> Decimals.text(Durations.seconds(entry.time()), 2, 2) + " " + entry.event())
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
                block instanceof SheetBlock.Table table
                    ? table.rows().stream().map(row -> String.join("|", row))
                    : Stream.of(block.toString()))
        .collect(Collectors.joining("\n"));
  }
}
