package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.settings.Model32Finding;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.SystemPackage;

/** Says whom a terminal cannot page, and why; pagers with one cause share a finding. */
final class UnreachableTargets {
  private final Encoder encoder;
  private final TerminalMemory memory;
  private final Map<Integer, CodeFormat> written;
  private final int free;
  private final CodeDialler asWritten;
  private final Map<String, List<String>> unsendable = new LinkedHashMap<>();
  private final List<Finding> tooFewBlocks = new ArrayList<>();

  UnreachableTargets(
      Encoder encoder, TerminalMemory memory, Map<Integer, CodeFormat> written, int free) {
    this.encoder = encoder;
    this.memory = memory;
    this.written = written;
    this.free = free;
    TerminalMemory whole = memory.copy();
    written.forEach(whole::assign);
    asWritten = new CodeDialler(whole);
  }

  void cannotSend(RequiredCode target) {
    unsendable
        .computeIfAbsent(
            target.whyNot().orElseGet(() -> whyNoBlock(target)), reason -> new ArrayList<>())
        .add(target.name());
  }

  private String whyNoBlock(RequiredCode target) {
    if (asWritten.dialling(target.options().get(0).destination())
        instanceof DialResult.Unreachable unreachable) {
      return free == 0
          ? unreachable.reason() + ", and no block is free"
          : "has no setting that alerts it on a code that can be dialled";
    }
    return "has a written block with its code, but that sends a page which it does not answer, and no other block will do";
  }

  void cannotShare(List<RequiredCode> targets) {
    List<String> names = targets.stream().map(RequiredCode::name).toList();
    String room =
        written.isEmpty()
            ? "a " + memory.capacity() + "-call unit has " + EnglishText.count(free, "block")
            : EnglishText.count(free, "block")
                + " of its "
                + memory.blocks()
                + (free == 1 ? " is" : " are")
                + " free";
    tooFewBlocks.add(
        finding(
            Model32Finding.TERMINAL_TOO_FEW_BLOCKS,
            names,
            String.join(", ", names.subList(0, names.size() - 1))
                + " and "
                + names.get(names.size() - 1)
                + " cannot share "
                + encoder.getName()
                + ": "
                + room
                + ", and "
                + targets.stream()
                    .map(target -> target.name() + " needs '" + target.blockText() + "'")
                    .collect(Collectors.joining(", "))));
  }

  List<Finding> findings() {
    return Stream.concat(
            unsendable.entrySet().stream()
                .map(
                    cause ->
                        finding(
                            Model32Finding.TERMINAL_CANNOT_SEND,
                            cause.getValue(),
                            encoder.getName()
                                + " cannot page "
                                + EnglishText.and(cause.getValue())
                                + ": it "
                                + cause.getKey())),
            tooFewBlocks.stream())
        .toList();
  }

  private Finding finding(Model32Finding kind, List<String> names, String message) {
    int index =
        encoder.getPages().stream()
            .map(Named::getName)
            .toList()
            .indexOf(names.get(names.size() - 1));
    return Finding.of(
            kind,
            new ModelPlace(encoder, SystemPackage.Literals.ENCODER__PAGES, Math.max(0, index)),
            message)
        .about(names);
  }
}
