package org.tonebench.exchange.chirp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.guard.Dcs;
import org.tonebench.signal.guard.GuardNames;
import org.tonebench.signal.path.ChannelWidth;

/** Writes the channels as CHIRP memories. */
public final class ChirpExporter implements FileExporter {
  private static final List<String> HEADINGS =
      List.of(
          "Location,Name,Frequency,Duplex,Offset,Tone,rToneFreq,cToneFreq,DtcsCode,DtcsPolarity,RxDtcsCode,CrossMode,Mode,TStep,Skip,Power,Comment,URCALL,RPT1CALL,RPT2CALL,DVCODE"
              .split(","));

  /** CHIRP wants a valid value even in a cell that is not used. */
  private static final Map<String, String> UNUSED =
      Map.of(
          "Offset",
          "0.000000",
          "rToneFreq",
          "88.5",
          "cToneFreq",
          "88.5",
          "DtcsCode",
          "023",
          "DtcsPolarity",
          "NN",
          "RxDtcsCode",
          "023",
          "CrossMode",
          "Tone->Tone",
          "TStep",
          "5.00",
          "Power",
          "5.0W");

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
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    List<ExchangeNote> notes = new ArrayList<>();
    List<Channel> channels = parsed.resolved().system().all(PagingSystem::getChannels);
    for (Channel channel : channels) {
      if (channel.getFrequency() == null) {
        notes.add(
            ExchangeNote.warning("left out, because it has no frequency: " + channel.getName()));
      } else {
        Map<String, String> cells = cells(channel, rows.size());
        rows.add(HEADINGS.stream().map(heading -> cells.getOrDefault(heading, "")).toList());
      }
    }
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

  private static Map<String, String> cells(Channel channel, int location) {
    Map<String, String> cells = new HashMap<>(UNUSED);
    cells.putAll(
        Map.of(
            "Location",
            Integer.toString(location),
            "Name",
            channel.getName(),
            "Frequency",
            Decimals.text(channel.getFrequency().hertz() / 1e6, 6, 6),
            "Mode",
            channel.getVocoder() == Vocoder.NONE ? isNarrow(channel) ? "NFM" : "FM" : "P25"));
    ChannelGuards.of(Optional.of(channel))
        .ifPresent(
            guard -> {
              if (guard instanceof Dcs dcs) {
                cells.putAll(
                    Map.of(
                        "Tone",
                        "DTCS",
                        "DtcsCode",
                        dcs.code(),
                        "RxDtcsCode",
                        dcs.code(),
                        "DtcsPolarity",
                        dcs.inverted() ? "RR" : "NN"));
              }
              GuardNames.tone(guard)
                  .map(tone -> Decimals.text(tone.hertz(), 1, 3))
                  .ifPresent(
                      tone ->
                          cells.putAll(
                              Map.of("Tone", "TSQL", "rToneFreq", tone, "cToneFreq", tone)));
            });
    return cells;
  }
}
