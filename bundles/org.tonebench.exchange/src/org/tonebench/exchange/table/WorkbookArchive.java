package org.tonebench.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The ZIP archive that a workbook is. */
final class WorkbookArchive {
  private WorkbookArchive() {}

  /** Told of each part in turn. */
  @FunctionalInterface
  interface EntryVisitor {
    void visit(String name, InputStream content) throws IOException;
  }

  static void forEachPart(byte[] archive, EntryVisitor visitor) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          visitor.visit(entry.getName(), in);
        }
      }
    }
  }
}
