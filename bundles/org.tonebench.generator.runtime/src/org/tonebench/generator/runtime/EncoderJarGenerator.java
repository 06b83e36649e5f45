package org.tonebench.generator.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tonebench.generator.Design;
import org.tonebench.generator.EncoderChange;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.runtime.console.EncoderMain;
import org.tonebench.runtime.roster.StoredRoster;
import org.tonebench.runtime.roster.StoredStations;
import org.tonebench.runtime.server.PanelFiles;
import org.tonebench.signal.runtime.RuntimeEncoder;

/** Writes encoder.jar: the system's targets, and the classes that it takes to send them. */
public final class EncoderJarGenerator implements Generator {
  /** Fixed and free of any time zone, so that the same system gives the same bytes. */
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  @Override
  public void generate(Design design, Output output) {
    output.file(
        "encoder.jar",
        out ->
            write(
                design.runtimeRoster(),
                design.adapt(StoredStations.class).filter(stored -> !stored.names().isEmpty()),
                out));
  }

  /** A Runtime encoder that changes gets the whole jar, in its own folder. */
  @Override
  public void generateChanges(Design design, List<EncoderChange> changes, Output output) {
    for (EncoderChange change : changes) {
      String name = change.encoder().name();
      if (design
          .adapt(StoredStations.class)
          .filter(stored -> stored.names().contains(name))
          .isPresent()) {
        generate(design, output.folder(name));
      }
    }
  }

  private static void write(byte[] roster, Optional<StoredStations> stations, OutputStream out)
      throws IOException {
    List<String> roots = new ArrayList<>(new StoredRoster(roster).typeNames());
    stations.ifPresent(stored -> roots.addAll(stored.typeNames()));
    roots.addAll(List.of(EncoderMain.class.getName(), RuntimeEncoder.class.getName()));
    String manifest =
        "Manifest-Version: 1.0\r\nMain-Class: "
            + EncoderMain.class.getName()
            + "\r\nAutomatic-Module-Name: org.tonebench.encoder\r\n\r\n";
    var bytes = new ByteArrayOutputStream();
    try (var jar = new ZipOutputStream(bytes)) {
      add(jar, JarFile.MANIFEST_NAME, manifest.getBytes(StandardCharsets.US_ASCII));
      for (Map.Entry<String, byte[]> file : ClassClosure.of(roots).entrySet()) {
        add(jar, file.getKey(), file.getValue());
      }
      add(jar, StoredRoster.RESOURCE, roster);
      if (stations.isPresent()) {
        add(jar, StoredStations.RESOURCE, stations.get().bytes());
        for (Map.Entry<String, byte[]> file : PanelFiles.all().entrySet()) {
          add(jar, file.getKey(), file.getValue());
        }
      }
    }
    bytes.writeTo(out);
  }

  private static void add(ZipOutputStream jar, String path, byte[] bytes) throws IOException {
    var entry = new ZipEntry(path);
    entry.setTimeLocal(STAMP);
    jar.putNextEntry(entry);
    jar.write(bytes);
    jar.closeEntry();
  }
}
