package org.tonebench.exchange.pdw;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.KeptSettings;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.ImportedEntry;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.signal.pocsag.PocsagCode;

/** Reads the POCSAG filters of a filters.ini as pagers. */
public final class PdwImporter implements FileImporter {
  /** The key under which the fields after a filter's label are kept. */
  static final String REST = "settings";

  private static final Pattern COUNT = Pattern.compile("(?im)^FilterCount=(\\d{1,9})\\h*$");

  /** Type, capcode, label, text and action. PDW does not escape a quote in a label. */
  private static final Pattern FILTER =
      Pattern.compile(
          "(\\d),\"([^\"]*+)\",\"(.*?)\",(\"([^\"]*+)\",(\\d),\\d+,\\d+,\\d+,\\d+,\"[^\"]*+\")(,.*)?");

  private static final Pattern CAPCODE = Pattern.compile("(\\d{1,7})(?:-([1-4]))?");
  private static final Map<String, String> OTHER_TYPES =
      Map.of("1", "FLEX", "3", "text", "4", "ERMES", "5", "ACARS", "6", "Mobitex");

  @Override
  public FileKind kind() {
    return FileKind.PDW;
  }

  @Override
  public boolean recognises(ImportInput input) {
    return input.isText()
        && input.text().contains("[Filter]")
        && COUNT.matcher(input.text()).find();
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    var draft = new SystemDraft(input);
    int number = 0;
    int filters = 0;
    for (String line : input.text().lines().map(String::strip).toList()) {
      String place = "line " + ++number;
      if (!line.isEmpty() && !line.equals("[Filter]") && !COUNT.matcher(line).matches()) {
        filters++;
        try {
          draft.add(pager(line, place, draft));
        } catch (Refusal refusal) {
          draft.leaveOut(place, line, refusal.reason());
        }
      }
    }
    Matcher count = COUNT.matcher(input.text());
    if (count.find() && Integer.parseInt(count.group(1)) != filters) {
      draft.note(
          ExchangeNote.warning(
              "its FilterCount is "
                  + count.group(1)
                  + ", but it has "
                  + EnglishText.count(filters, "filter")));
    }
    return draft.finish(this, "has no filters");
  }

  private ImportedEntry pager(String line, String place, SystemDraft draft) {
    Matcher filter = FILTER.matcher(line);
    if (!filter.matches()) {
      throw new Refusal("it is not a filter as PDW writes them");
    }
    if (!filter.group(1).equals("2")) {
      throw new Refusal(
          "its type is "
              + OTHER_TYPES.getOrDefault(filter.group(1), "unknown")
              + ", and not POCSAG");
    }
    Matcher capcode = CAPCODE.matcher(filter.group(2));
    if (!capcode.matches()) {
      throw new Refusal(
          SystemDraft.excerpt(filter.group(2))
              + (filter.group(2).contains("?")
                  ? " is a pattern for many addresses"
                  : " is not a RIC"));
    }
    if (!filter.group(5).isEmpty() || filter.group(6).equals("1")) {
      draft.note(
          ExchangeNote.info(
                  "PDW rejects its pages or picks them by their text; the pager answers all of them")
              .at(place));
    }
    if (filter.group(7) != null) {
      draft.note(ExchangeNote.info("counts and times of hits were not read"));
    }
    String address =
        PocsagCode.FORMAT
            + " "
            + capcode.group(1)
            + (capcode.group(2) == null ? "" : " function " + capcode.group(2));
    return ImportedEntry.pager(
        place,
        filter.group(3),
        new ImportedAddress.WrittenAddress(address),
        filter.group(4).equals(PdwExporter.PLAIN)
            ? ""
            : KeptSettings.remark(kind(), Map.of(REST, filter.group(4))));
  }
}
