package org.tonebench.exchange.chirp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.path.ChannelWidth;

/** Writes the channels as CHIRP memories. */
public final class ChirpExporter implements FileExporter {
  @Override
  public FileKind kind() {
    return FileKind.CHIRP;
  }

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    List<Map<String, String>> memories = new ArrayList<>();
    List<ExchangeNote> notes = new ArrayList<>();
    List<Channel> channels = parsed.resolved().system().all(PagingSystem::getChannels);
    for (Channel channel : channels) {
      if (channel.getFrequency() == null) {
        notes.add(
            ExchangeNote.warning("left out, because it has no frequency: " + channel.getName()));
      } else {
        memories.add(cells(channel, notes::add));
      }
    }
    number(memories);
    List<String> headings =
        Stream.concat(
                ChirpCells.HEADINGS.stream(),
                memories.stream().flatMap(cells -> cells.keySet().stream().sorted()))
            .distinct()
            .toList();
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    memories.forEach(
        cells ->
            rows.add(headings.stream().map(heading -> cells.getOrDefault(heading, "")).toList()));
    CsvWriter.apostrophes(rows).forEach(notes::add);
    List<String> simplified =
        channels.stream().filter(ChirpExporter::hasMore).map(Channel::getName).toList();
    if (!simplified.isEmpty()) {
      notes.add(
          ExchangeNote.warning(
              "a CHIRP mode is FM, NFM or P25, and does not hold all of the bandwidth, vocoder and path of "
                  + EnglishText.and(simplified)));
    }
    if (channels.isEmpty()) {
      notes.add(ExchangeNote.warning("a CHIRP list holds channels only, and this system has none"));
    }
    return new ExportedFile(FileContent.of(CsvWriter.text(rows)), notes);
  }

  private static boolean isNarrow(Channel channel) {
    return ChannelPaths.width(Optional.of(channel)).equals(Optional.of(ChannelWidth.NARROW));
  }

  private static boolean hasMore(Channel channel) {
    boolean analog = channel.getVocoder() == Vocoder.NONE;
    return channel.getPath() != null
        || !analog && channel.getVocoder() != Vocoder.P25
        || channel.getBandwidth() != null && !(analog && isNarrow(channel));
  }

  /** A memory keeps the location that it came with; the others take the next that is free. */
  private static void number(List<Map<String, String>> memories) {
    Set<String> taken = new HashSet<>();
    for (Map<String, String> cells : memories) {
      if (!taken.add(cells.getOrDefault("Location", ""))) {
        cells.remove("Location");
      }
    }
    int next = 0;
    for (int i = 0; i < memories.size(); i++) {
      if (!memories.get(i).containsKey("Location")) {
        next = Math.max(next, i + 1);
        while (!taken.add(Integer.toString(next))) {
          next++;
        }
        memories.get(i).put("Location", Integer.toString(next));
      }
    }
  }

  /** What the system now says of the guard and the mode overrules the cells that were kept. */
  private static Map<String, String> cells(Channel channel, Consumer<ExchangeNote> notes) {
    Optional<Guard> guard = ChannelGuards.of(Optional.of(channel));
    String mode = channel.getVocoder() == Vocoder.NONE ? isNarrow(channel) ? "NFM" : "FM" : "P25";
    Map<String, String> own = ChirpCells.of(guard, mode);
    own.put("Name", channel.getName());
    Map<String, String> cells = new HashMap<>(own);
    cells.putAll(KeptSettings.textsAfter(channel, FileKind.CHIRP));
    cells.put("Frequency", Decimals.text(channel.getFrequency().hertz() / 1e6, 6, 6));
    List<String> outdated = new ArrayList<>();
    if (!ChirpCells.row(cells)
        .receivedGuard(note -> {})
        .equals(ChirpCells.row(own).receivedGuard(note -> {}))) {
      outdated.addAll(ChirpCells.OF_GUARD);
    }
    if (!ChirpCells.row(cells).plainMode().equals(mode)) {
      outdated.add("Mode");
    }
    outdated.forEach(heading -> cells.put(heading, own.getOrDefault(heading, "")));
    if (!outdated.isEmpty()) {
      notes.accept(
          ExchangeNote.info(
              channel.getName()
                  + " has another guard or mode than was kept for it; the system's was written"));
    }
    return cells;
  }
}
