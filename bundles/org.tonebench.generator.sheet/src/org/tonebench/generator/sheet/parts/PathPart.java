package org.tonebench.generator.sheet.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.path.KeyUpDelays;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.layout.PageElement;
import org.tonebench.generator.sheet.layout.PagedTable;
import org.tonebench.generator.sheet.layout.ResponseChart;
import org.tonebench.generator.sheet.layout.SheetChapter;
import org.tonebench.generator.sheet.layout.TableCell;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.path.VocoderKind;

/** What each channel's radio path does, and how to hold the real one against it. */
final class PathPart {
  private static final int MOST_TONES = 40;

  private final ResolvedSystem resolved;
  private final Channel channel;
  private final RadioPath path;
  private final List<PageElement> elements = new ArrayList<>();

  /** The names of those who are paged with each tone. */
  private final Map<Frequency, Set<String>> users = new TreeMap<>();

  /** The tones that sound alone. A vocoder is assumed to leave the others, of DTMF, as they are. */
  private final Set<Frequency> single = new HashSet<>();

  private PathPart(ResolvedSystem resolved, Channel channel) {
    this.resolved = resolved;
    this.channel = channel;
    path = ChannelPaths.of(Optional.of(channel));
  }

  /** Empty where every channel is a wire. */
  static Optional<SheetChapter> of(ResolvedSystem resolved) {
    List<PageElement> elements = new ArrayList<>();
    for (Channel channel : resolved.system().all(PagingSystem::getChannels)) {
      var part = new PathPart(resolved, channel);
      if (!part.path.isWire()) {
        elements.addAll(part.describe());
      }
    }
    return elements.isEmpty()
        ? Optional.empty()
        : Optional.of(new SheetChapter("The radio path", SheetSection.Readers.INSTALLER, elements));
  }

  private List<PageElement> describe() {
    collectTones();
    elements.add(new PageElement.HeadingElement(SheetWording.channel(channel)));
    elements.add(
        new PageElement.ParagraphElement(
            "The design was checked through this path. If the real one differs, correct the system"
                + " and check it again."));
    elements.add(PagedTable.of(List.of("Stage", "What it does"), stages()));
    if (!path.filters().isEmpty()) {
      elements.add(ResponseChart.of(path, users.keySet()));
      elements.add(
          new PageElement.ParagraphElement(
              "Each dot is a tone in use. A pager is taken to bear a loss of "
                  + path.lossLimit()
                  + ", and a tone that loses more than "
                  + path.weakLoss().rounded()
                  + " is weak. The guard and data do not pass the filters."));
    }
    if (!path.opened().isWire() && !users.isEmpty()) {
      addTones();
    }
    return elements;
  }

  private void collectTones() {
    for (PagingTarget target : resolved.targetsOn(Optional.of(channel))) {
      for (PagedAddress address : target.addresses()) {
        if (address.channel().equals(Optional.of(channel)) && !address.code().tones().isEmpty()) {
          address
              .code()
              .tones()
              .forEach(
                  tone ->
                      users.computeIfAbsent(tone, key -> new LinkedHashSet<>()).add(target.name()));
          address.code().signal("").steadyTones().forEach(tone -> single.add(tone.frequency()));
        }
      }
    }
  }

  private List<List<TableCell>> stages() {
    List<List<TableCell>> rows = new ArrayList<>();
    if (!path.opensAfter().isZero()) {
      rows.add(
          stage(
              "opens-after " + Durations.text(path.opensAfter()),
              "Nothing passes for so long after the key-up. Give each encoder a key-up delay of "
                  + Durations.text(KeyUpDelays.enoughFor(path))
                  + " or more."));
    }
    path.filters()
        .forEach(
            filter ->
                rows.add(
                    stage(
                        filter.text(),
                        filter.effect() + " Its shape is taken to be " + filter.shape() + ".")));
    if (path.hasVocoder()) {
      rows.add(
          stage(
              "vocoder " + path.vocoder().keyword(),
              "Replaces each tone by the standard frequency of its "
                  + path.vocoder().title()
                  + " group, and passes no data."
                  + (path.vocoder().isPhaseNamed()
                      ? ""
                      : " The phase is not stated, so both were checked.")));
    }
    return rows;
  }

  private static List<TableCell> stage(String name, String effect) {
    return List.of(TableCell.of(TableCell.CellStyle.STRONG, name), TableCell.of(effect));
  }

  private void addTones() {
    List<Frequency> listed =
        users.keySet().stream()
            .sorted(Comparator.comparingDouble(tone -> -path.lossAt(tone).value()))
            .limit(MOST_TONES)
            .sorted()
            .toList();
    elements.add(new PageElement.HeadingElement(4, "Tones at the pager"));
    elements.add(
        new PageElement.ParagraphElement(
            "Send each tone, and measure it at a receiver, against the level of 1000 Hz."
                + (users.size() > MOST_TONES
                    ? " These are the " + MOST_TONES + " weakest of " + users.size() + " tones."
                    : "")));
    elements.add(
        PagedTable.of(
            List.of("Sent", "Arrives as", "Level", "Used by", "Measured"),
            listed.stream().map(this::toneRow).toList()));
  }

  private List<TableCell> toneRow(Frequency tone) {
    RadioPath taken = single.contains(tone) ? path : path.withVocoder(VocoderKind.NONE);
    List<String> arriving =
        taken.onEachGrid().stream()
            .flatMap(onGrid -> onGrid.arriving(tone).stream())
            .map(Frequency::toString)
            .distinct()
            .toList();
    double level = path.lossAt(new Frequency(1000)).value() - path.lossAt(tone).value();
    return List.of(
        TableCell.of(TableCell.CellStyle.STRONG, tone.toString()),
        TableCell.of(arriving.isEmpty() ? "lost" : EnglishText.or(arriving)),
        TableCell.of(
            new Decibels(level).rounded()
                + (path.weakens(tone) && !path.cuts(tone) ? ", weak" : "")),
        TableCell.of(EnglishText.and(users.getOrDefault(tone, Set.of()))),
        TableCell.of(""));
  }
}
