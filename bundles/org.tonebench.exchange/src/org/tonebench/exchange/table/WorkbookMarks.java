package org.tonebench.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The marks of each sheet of a workbook. */
final class WorkbookMarks {
  private final byte[] archive;
  private final Map<String, SheetMarks> byFileName = new HashMap<>();
  private final Map<String, String> fileNameById = new HashMap<>();

  WorkbookMarks(byte[] archive) throws IOException {
    this.archive = archive;
    WorkbookArchive.forEachPart(
        archive,
        (name, content) -> {
          try {
            if (isSheet(name)) {
              byFileName
                  .computeIfAbsent(fileName(name), none -> new SheetMarks())
                  .scan(SheetMarks.open(content));
            } else if (name.matches("xl/_rels/workbook.*\\.rels")) {
              readRelations(SheetMarks.open(content));
            }
          } catch (XMLStreamException e) {
            throw new IOException(e);
          }
        });
  }

  SheetMarks of(String sheetId) {
    return byFileName.getOrDefault(fileNameById.getOrDefault(sheetId, ""), new SheetMarks());
  }

  /** The archive as the library can read it: with dates of type {@code d} as plain text. */
  byte[] readable() throws IOException {
    if (byFileName.values().stream().noneMatch(SheetMarks::hasIsoDates)) {
      return archive;
    }
    var out = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(out)) {
      WorkbookArchive.forEachPart(
          archive,
          (name, content) -> {
            zip.putNextEntry(new ZipEntry(name));
            byte[] part = content.readAllBytes();
            zip.write(
                isSheet(name)
                    ? new String(part, StandardCharsets.ISO_8859_1)
                        .replaceAll("(<(?:\\w+:)?c\\s[^<>]*?\\bt=)[\"']d[\"']", "$1\"str\"")
                        .getBytes(StandardCharsets.ISO_8859_1)
                    : part);
          });
    }
    return out.toByteArray();
  }

  private void readRelations(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        fileNameById.put(
            SheetMarks.attribute(xml, "Id"), fileName(SheetMarks.attribute(xml, "Target")));
      }
    }
  }

  private static boolean isSheet(String part) {
    return part.matches("xl/worksheets/[^/]+\\.xml");
  }

  private static String fileName(String part) {
    return part.substring(part.lastIndexOf('/') + 1);
  }
}
