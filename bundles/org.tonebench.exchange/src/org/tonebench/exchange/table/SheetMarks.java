package org.tonebench.exchange.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tonebench.exchange.ExchangeNote;

/** What a sheet's XML says that the workbook library does not pass on. */
final class SheetMarks {
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

  /** By column and first row, the last row of each range of merged cells. */
  private final Map<Integer, NavigableMap<Integer, Integer>> merged = new TreeMap<>();

  private final Map<Integer, String> mergedValues = new HashMap<>();
  private final Set<Integer> hiddenRows = new HashSet<>();

  /** By row and column, the formulas whose result the file does not hold. */
  private final Map<Integer, Map<Integer, String>> uncomputed = new HashMap<>();

  private boolean isoDates;

  /** A reader that opens no other file, and takes a part of any size. */
  static XMLStreamReader open(InputStream part) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory.createXMLStreamReader(part);
  }

  void scan(XMLStreamReader xml) throws XMLStreamException {
    int row = 0;
    int column = 0;
    boolean text = false;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "row" -> {
          row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
          column = -1;
          if (attribute(xml, "hidden").matches("1|true")) {
            hiddenRows.add(row);
          }
        }
        case "c" -> {
          Matcher cell = REFERENCE.matcher(attribute(xml, "r"));
          column = cell.matches() ? column(cell.group(1)) : column + 1;
          isoDates |= attribute(xml, "t").equals("d");
          text = attribute(xml, "t").equals("str");
        }
        case "f" ->
            uncomputed
                .computeIfAbsent(row, none -> new HashMap<>())
                .put(column, "=" + xml.getElementText());
        case "v", "is" -> {
          Map<Integer, String> formulas = uncomputed.get(row);
          if (formulas != null
              && (text || xml.getLocalName().equals("is") || !xml.getElementText().isEmpty())) {
            formulas.remove(column);
          }
        }
        case "mergeCell" -> merge(attribute(xml, "ref"));
        default -> {}
      }
    }
  }

  /** Whether it has dates stored as text of type {@code d}, on which the library fails. */
  boolean hasIsoDates() {
    return isoDates;
  }

  /** A row's cells with its merged ones filled in. Rows must be given from the top down. */
  List<String> completed(int row, List<String> stored, Consumer<ExchangeNote> notes) {
    List<String> cells = new ArrayList<>(stored);
    uncomputed
        .getOrDefault(row, Map.of())
        .forEach(
            (column, formula) -> {
              put(cells, column, formula);
              notes.accept(
                  ExchangeNote.warning(
                      "the formula '"
                          + formula
                          + "' has no stored value; open the workbook in a spreadsheet and save it again"));
            });
    boolean filled = cells.stream().anyMatch(cell -> !cell.isEmpty());
    if (filled && hiddenRows.contains(row)) {
      notes.accept(ExchangeNote.warning("it is hidden in the workbook, and was read all the same"));
    }
    merged.forEach(
        (column, ranges) -> {
          Map.Entry<Integer, Integer> range = ranges.floorEntry(row);
          if (range == null || range.getValue() < row) {
            mergedValues.remove(column);
          } else if (range.getKey() == row) {
            mergedValues.put(column, column < cells.size() ? cells.get(column) : "");
          } else if (filled) {
            put(cells, column, mergedValues.getOrDefault(column, ""));
          }
        });
    return cells;
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  private void merge(String range) {
    Matcher corner = REFERENCE.matcher(range);
    if (corner.find()) {
      int column = column(corner.group(1));
      int first = Integer.parseInt(corner.group(2));
      if (corner.find() && column < SheetTable.MAX_COLUMNS) {
        merged
            .computeIfAbsent(column, none -> new TreeMap<>())
            .put(first, Integer.parseInt(corner.group(2)));
      }
    }
  }

  private static void put(List<String> cells, int column, String text) {
    if (column < SheetTable.MAX_COLUMNS && !text.isEmpty()) {
      cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
      cells.set(column, text);
    }
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
  }
}
