package org.tonebench.exchange.registry;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.chirp.ChirpExporter;
import org.tonebench.exchange.chirp.ChirpImporter;
import org.tonebench.exchange.detector.JsonDetectorExporter;
import org.tonebench.exchange.detector.JsonDetectorImporter;
import org.tonebench.exchange.detector.JsonInput;
import org.tonebench.exchange.detector.ThinLineExporter;
import org.tonebench.exchange.detector.ThinLineImporter;
import org.tonebench.exchange.detector.TonesCfgExporter;
import org.tonebench.exchange.detector.TonesCfgImporter;
import org.tonebench.exchange.device.DeviceImporter;
import org.tonebench.exchange.list.BosWatchExporter;
import org.tonebench.exchange.list.ListExporter;
import org.tonebench.exchange.list.ListImporter;
import org.tonebench.exchange.list.PagermonExporter;
import org.tonebench.exchange.pdw.PdwExporter;
import org.tonebench.exchange.pdw.PdwImporter;
import org.tonebench.exchange.recording.RecordingImporter;
import org.tonebench.exchange.xmi.EcoreExporter;
import org.tonebench.exchange.xmi.XmiExporter;
import org.tonebench.exchange.xmi.XmiImporter;

/**
 * Every kind of file that can be imported or exported. A new kind is one line here, and one in
 * {@link FileKind}.
 */
public final class FileExchange {
  /** The first that recognises a file reads it, so the more particular come first. */
  private static final List<FileImporter> IMPORTERS =
      List.of(
          new XmiImporter(),
          JsonDetectorImporter.FD_TONE_NOTIFY,
          JsonDetectorImporter.ICAD,
          new PdwImporter(),
          new TonesCfgImporter(),
          new ThinLineImporter(),
          new ChirpImporter(),
          ListImporter.XLSX,
          ListImporter.BOSWATCH,
          ListImporter.PAGERMON,
          ListImporter.CSV,
          new DeviceImporter(),
          new RecordingImporter());

  private static final List<FileExporter> EXPORTERS =
      List.of(
          ListExporter.CSV,
          ListExporter.XLSX,
          new TonesCfgExporter(),
          new ChirpExporter(),
          new PagermonExporter(),
          BosWatchExporter.ANY,
          BosWatchExporter.ZVEI,
          new PdwExporter(),
          new ThinLineExporter(),
          JsonDetectorExporter.ICAD,
          JsonDetectorExporter.FD_TONE_NOTIFY,
          new XmiExporter(),
          new EcoreExporter());

  private FileExchange() {}

  public static List<FileImporter> importers() {
    return IMPORTERS;
  }

  public static List<FileExporter> exporters() {
    return EXPORTERS;
  }

  /**
   * Reads a file, or an encoder's folder, as the kind that the options name or else its content
   * shows.
   *
   * @throws Refusal if nothing in it can be used
   */
  public static ImportedSystem read(Path path, ImportOptions options) {
    var input = new ImportInput(path, options);
    FileImporter importer = importerOf(input).orElseThrow(() -> UnknownFileHints.refusal(input));
    if (options.encoder().isPresent()
        && Set.of(FileKind.XMI, FileKind.DEVICE).contains(importer.kind())) {
      throw input.refusal("has its own encoders; --encoder is for lists and recordings");
    }
    return importer.read(input);
  }

  static Optional<FileImporter> importerOf(ImportInput input) {
    return input
        .options()
        .kind()
        .map(id -> named(IMPORTERS, FileImporter::kind, id, "import"))
        .or(
            () ->
                Optional.<FileImporter>of(new DeviceImporter())
                    .filter(any -> DeviceImporter.isClaimed(input)))
        .or(
            () ->
                IMPORTERS.stream()
                    .filter(known -> mayRead(known, input) && known.recognises(input))
                    .findFirst());
  }

  /** The lines of JSON or XML can pass for a list's rows, so only their own readers are asked. */
  private static boolean mayRead(FileImporter importer, ImportInput input) {
    return Set.of(FileKind.XMI, FileKind.ICAD, FileKind.FD_TONE_NOTIFY).contains(importer.kind())
        || !JsonInput.isJson(input) && !UnknownFileHints.isXml(input);
  }

  /** An export, whose notes start with what the system refers to and does not have. */
  public static ExportedFile write(FileExporter exporter, ParsedSystem parsed) {
    Set<String> codes = Set.of(TextFinding.BAD_IMPORT.code(), TextFinding.UNKNOWN_NAME.code());
    Stream<ExchangeNote> missing =
        parsed.diagnostics().stream()
            .filter(found -> codes.contains(found.code()))
            .map(
                found ->
                    ExchangeNote.warning(
                        "it is incomplete: "
                            + found.file()
                            + ":"
                            + found.line()
                            + ": "
                            + found.message()));
    ExportedFile exported = exporter.write(parsed);
    return new ExportedFile(
        exported.content(), Stream.concat(missing, exported.notes().stream()).toList());
  }

  /** Refuses an unknown kind, naming the known ones. */
  public static FileExporter exporter(String id) {
    return named(EXPORTERS, FileExporter::kind, id, "export");
  }

  private static <T> T named(List<T> all, Function<T, FileKind> kindOf, String id, String verb) {
    List<String> ids = all.stream().map(kindOf).map(FileKind::id).toList();
    int index = ids.indexOf(id.toLowerCase(Locale.ROOT).replaceAll("[._]", "-"));
    if (index < 0) {
      throw new Refusal(
          "cannot "
              + verb
              + " as '"
              + id
              + "'; the kinds are "
              + EnglishText.or(ids)
              + SpellingHints.hint(id, ids));
    }
    return all.get(index);
  }
}
