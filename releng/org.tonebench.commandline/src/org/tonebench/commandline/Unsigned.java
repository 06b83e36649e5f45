package org.tonebench.commandline;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;

/** Copies jars without their signatures, because the JVM shares no class of a signed jar. */
public final class Unsigned {
  private static final String SIGNING = "META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))";

  private Unsigned() {}

  /** Takes the folder to read, and the folder to write. */
  public static void main(String[] args) throws IOException {
    Path to = Files.createDirectories(Path.of(args[1]));
    try (var jars = Files.newDirectoryStream(Path.of(args[0]), "*.jar")) {
      for (Path jar : jars) {
        copy(jar, to.resolve(jar.getFileName()));
      }
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (var jar = new JarFile(from.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      manifest.getEntries().clear();
      try (var out =
          new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(to)), manifest)) {
        out.setLevel(Deflater.BEST_SPEED);
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (!entry.getName().matches(SIGNING)) {
            out.putNextEntry(new ZipEntry(entry.getName()));
            jar.getInputStream(entry).transferTo(out);
          }
        }
      }
    }
  }
}
