package org.tonebench.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.chirp.ChirpExporter;
import org.tonebench.exchange.chirp.ChirpImporter;
import org.tonebench.exchange.device.DeviceImporter;
import org.tonebench.exchange.list.BosWatchExporter;
import org.tonebench.exchange.list.ListExporter;
import org.tonebench.exchange.list.ListImporter;
import org.tonebench.exchange.list.PagermonExporter;
import org.tonebench.exchange.recording.RecordingImporter;
import org.tonebench.exchange.tonescfg.TonesCfgExporter;
import org.tonebench.exchange.tonescfg.TonesCfgImporter;
import org.tonebench.exchange.xmi.XmiExporter;
import org.tonebench.exchange.xmi.XmiImporter;
import org.tonebench.model.text.Spelling;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;

/**
 * Every kind of file that can be imported or exported. A new kind is one line here, and one in
 * {@link FileKind}.
 */
public final class Exchange {
  /** The first that recognises a file reads it, so the more particular come first. */
  private static final List<Importer> IMPORTERS =
      List.of(
          new XmiImporter(),
          new TonesCfgImporter(),
          new ChirpImporter(),
          ListImporter.XLSX,
          ListImporter.BOSWATCH,
          ListImporter.PAGERMON,
          ListImporter.CSV,
          new DeviceImporter(),
          new RecordingImporter());

  private static final List<Exporter> EXPORTERS =
      List.of(
          ListExporter.CSV,
          ListExporter.XLSX,
          new TonesCfgExporter(),
          new ChirpExporter(),
          new PagermonExporter(),
          BosWatchExporter.ANY,
          BosWatchExporter.ZVEI,
          new XmiExporter());

  private Exchange() {}

  public static List<Importer> importers() {
    return IMPORTERS;
  }

  public static List<Exporter> exporters() {
    return EXPORTERS;
  }

  /**
   * Reads a file, or an encoder's folder, as the kind that the options name or else its content
   * shows.
   *
   * @throws Refusal if nothing in it can be used
   */
  public static Imported read(Path path, ImportOptions options) {
    var input = new Input(path, options);
    Importer importer =
        options
            .kind()
            .map(id -> named(IMPORTERS, Importer::kind, id, "import"))
            .or(() -> IMPORTERS.stream().filter(known -> known.recognises(input)).findFirst())
            .orElseThrow(() -> Strangers.refusal(input));
    return importer.read(input);
  }

  /** An export, whose notes start with what the system refers to and does not have. */
  public static Exported write(Exporter exporter, Source source) {
    Set<String> codes = Set.of(TextFinding.BAD_IMPORT.code(), TextFinding.UNKNOWN_NAME.code());
    Stream<Note> missing =
        source.diagnostics().stream()
            .filter(found -> codes.contains(found.code()))
            .map(
                found ->
                    Note.warning(
                        "it is incomplete: "
                            + found.file()
                            + ":"
                            + found.line()
                            + ": "
                            + found.message()));
    Exported exported = exporter.write(source);
    return new Exported(
        exported.content(), Stream.concat(missing, exported.notes().stream()).toList());
  }

  /** Refuses an unknown kind, naming the known ones. */
  public static Exporter exporter(String id) {
    return named(EXPORTERS, Exporter::kind, id, "export");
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
              + Words.or(ids)
              + Spelling.hint(id, ids));
    }
    return all.get(index);
  }
}
