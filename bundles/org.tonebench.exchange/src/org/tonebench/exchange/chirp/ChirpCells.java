package org.tonebench.exchange.chirp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.base.Decimals;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.table.SheetTable;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.guard.Dcs;
import org.tonebench.signal.guard.GuardNames;

/** A memory's cells by heading: those that a channel gives, and those that are only kept. */
final class ChirpCells {
  static final List<String> HEADINGS =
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

  /** The cells that together say which guard is sent and received. */
  static final List<String> OF_GUARD =
      HEADINGS.subList(HEADINGS.indexOf("Tone"), HEADINGS.indexOf("Mode"));

  private static final List<String> NOT_IN_D_STAR = List.of("RxDtcsCode", "CrossMode", "Power");

  private static final Map<String, String> BY_KEY =
      HEADINGS.stream().collect(Collectors.toMap(ListField::key, heading -> heading));

  private ChirpCells() {}

  static ChirpRow row(Map<String, String> cells) {
    return new ChirpRow(key -> cells.getOrDefault(spelt(key), ""));
  }

  static Map<String, String> byHeading(List<String> header, SheetTable.SheetRow row) {
    List<String> headings = new ArrayList<>(header.stream().map(ChirpCells::spelt).toList());
    // CHIRP writes a D-STAR memory without three of the columns that it heads.
    if (row.cell(headings.indexOf("RxDtcsCode")).equals("DV")) {
      headings.removeAll(NOT_IN_D_STAR);
    }
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      String heading = i < headings.size() ? headings.get(i) : "";
      if (!row.cell(i).isEmpty()) {
        cells.put(
            heading.isEmpty() || cells.containsKey(heading) ? "Column " + (i + 1) : heading,
            row.cell(i));
      }
    }
    return cells;
  }

  /** The cells that an export would not write by itself, given the names of the memories above. */
  static Map<String, String> unused(Map<String, String> cells, int position, Set<String> earlier) {
    ChirpRow row = row(cells);
    Map<String, String> written = of(row.receivedGuard(note -> {}), row.plainMode());
    written.put("Location", Integer.toString(position));
    Map<String, String> kept = new LinkedHashMap<>(cells);
    kept.entrySet().removeIf(cell -> cell.getValue().equals(written.get(cell.getKey())));
    kept.remove("Frequency");
    String name = Objects.toString(kept.remove("Name"), "");
    if (name.isEmpty() || earlier.contains(name)) {
      kept.put("Name", name);
    }
    return kept;
  }

  static Map<String, String> of(Optional<Guard> received, String mode) {
    Map<String, String> cells = new HashMap<>(UNUSED);
    cells.put("Mode", mode);
    received.ifPresent(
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
                      cells.putAll(Map.of("Tone", "TSQL", "rToneFreq", tone, "cToneFreq", tone)));
        });
    return cells;
  }

  private static String spelt(String heading) {
    return BY_KEY.getOrDefault(ListField.key(heading), heading);
  }
}
