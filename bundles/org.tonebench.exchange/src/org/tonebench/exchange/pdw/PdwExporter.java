package org.tonebench.exchange.pdw;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.export.ExportView;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.pocsag.PocsagCode;

/** Writes POCSAG addresses as the filters of a filters.ini. */
public final class PdwExporter implements FileExporter {
  /** The fields after the label of a filter that shows its label, and does nothing else. */
  static final String PLAIN = "\"\",0,0,0,1,0,\"\"";

  private static final int LONGEST_LABEL = 70;
  private static final Charset CODE_PAGE = Charset.forName("windows-1252");

  @Override
  public FileKind kind() {
    return FileKind.PDW;
  }

  @Override
  public String extension() {
    return "ini";
  }

  @Override
  public ExportedFile write(ParsedSystem parsed) {
    var system = new ExportView(parsed);
    List<ExchangeNote> notes =
        new ArrayList<>(
            system.leftOut(
                PocsagCode.class::isInstance, "PDW's filters hold POCSAG addresses only"));
    // PDW takes the first filter that matches, so those of one function stand before a whole RIC's.
    List<ExportView.ExportedAddress> all =
        system.held(PocsagCode.class::isInstance).stream()
            .sorted(Comparator.comparing(held -> held.address().code().function().isEmpty()))
            .toList();
    List<String> filters = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    ExportView.captions(
            all,
            held ->
                capcode(held)
                    + rest(held).replaceFirst("^(\"[^\"]*\").*", " $1").replace(" \"\"", ""),
            notes::add)
        .forEach(
            (held, caption) -> {
              String label =
                  new String(
                      SourceSyntax.oneLine(caption).replace('"', '\'').getBytes(CODE_PAGE),
                      CODE_PAGE);
              label = label.substring(0, Math.min(label.length(), LONGEST_LABEL));
              if (!label.equals(caption)) {
                changed.add(held.target().name());
              }
              filters.add("2,\"" + capcode(held) + "\",\"" + label + "\"," + rest(held) + "\r\n");
            });
    if (!changed.isEmpty()) {
      notes.add(
          ExchangeNote.warning(
              "a PDW label has up to "
                  + LONGEST_LABEL
                  + " characters of Windows-1252 and no quotes, so these were changed: "
                  + EnglishText.and(changed)));
    }
    List<String> simplified =
        all.stream()
            .filter(held -> ((PocsagCode) held.address().code()).baud() != PocsagCode.DEFAULT_BAUD)
            .map(held -> held.target().name())
            .toList();
    if (!simplified.isEmpty()) {
      notes.add(
          ExchangeNote.warning(
              "a PDW filter does not hold the baud rate of " + EnglishText.and(simplified)));
    }
    String text =
        "[Filter]\r\n\r\nFilterCount=" + filters.size() + "\r\n\r\n" + String.join("", filters);
    return new ExportedFile(out -> out.write(text.getBytes(CODE_PAGE)), notes);
  }

  private static String capcode(ExportView.ExportedAddress held) {
    PagerCode code = held.address().code();
    return code.digits() + (code.function().isPresent() ? "-" + code.function().getAsInt() : "");
  }

  private String rest(ExportView.ExportedAddress held) {
    return SourceSyntax.oneLine(
        KeptSettings.textsAfter(held.target().source(), kind())
            .getOrDefault(PdwImporter.REST, PLAIN));
  }
}
