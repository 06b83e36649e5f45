package org.tonebench.archives;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * Lists the libraries and fonts in an archive, with the licences that their POMs and font files
 * state. It fails for a jar that it cannot name or whose licence it cannot find.
 */
public final class ThirdPartyList {
  private static final int FONT_FAMILY = 1;
  private static final int FONT_LICENCE_URL = 14;

  /** For the POMs that name none, as their projects state them. */
  private static final Map<String, String> UNSTATED =
      Map.of("org.antlr:antlr-master 3.2", "BSD licence  https://www.antlr3.org/license.html");

  private final Path repository;
  private final Map<String, MavenArtifact> byContent = new HashMap<>();
  private final SortedSet<String> libraries = new TreeSet<>();
  private final SortedSet<String> fonts = new TreeSet<>();

  private record MavenArtifact(String group, String name, String version) {
    static MavenArtifact of(Element element) {
      return new MavenArtifact(
          text(element, "groupId"), text(element, "artifactId"), text(element, "version"));
    }

    Path file(Path repository, String extension) {
      return repository.resolve(
          String.join(
              "/", group.replace('.', '/'), name, version, name + "-" + version + extension));
    }

    @Override
    public String toString() {
      return group + ":" + name + " " + version;
    }
  }

  private ThirdPartyList(Path repository) {
    this.repository = repository;
  }

  /** Takes the target definition, Maven's local repository, the file to write, and jar folders. */
  public static void main(String[] args) throws IOException {
    var list = new ThirdPartyList(Path.of(args[1]));
    list.index(Path.of(args[0]));
    for (int at = 3; at < args.length; at++) {
      try (var jars = Files.newDirectoryStream(Path.of(args[at]), "*.jar")) {
        for (Path jar : jars) {
          if (!jar.getFileName().toString().startsWith("org.tonebench.")) {
            list.add(jar);
          }
        }
      }
    }
    Files.createDirectories(Path.of(args[2]).getParent());
    Files.writeString(Path.of(args[2]), list.text());
  }

  private String text() {
    return """
        Other people's work in this archive

        Each library is a jar of its own in lib/ or workbench/plugins/, and can be replaced. Its classes are
        unchanged. Its source is on Maven Central, under the name given here. Where the archive has a java/
        folder, that is OpenJDK, and its licences are in java/legal/.

        Libraries

        """
        + String.join("\n", libraries)
        + "\nFonts\n\n"
        + String.join("\n", fonts);
  }

  private void index(Path target) throws IOException {
    var dependencies = parse(target).getElementsByTagName("dependency");
    for (int at = 0; at < dependencies.getLength(); at++) {
      MavenArtifact artifact = MavenArtifact.of((Element) dependencies.item(at));
      byContent.put(contentOf(artifact.file(repository, ".jar")), artifact);
    }
  }

  /** The build renames jars and rewrites their manifests, so a jar is known by its other files. */
  private static String contentOf(Path jar) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .filter(entry -> !entry.getName().startsWith("META-INF/"))
          .map(entry -> entry.getName() + " " + entry.getCrc())
          .sorted()
          .toList()
          .toString();
    }
  }

  private void add(Path jar) throws IOException {
    MavenArtifact artifact = byContent.get(contentOf(jar));
    if (artifact == null) {
      throw new IOException(jar + " is no artifact of the target definition");
    }
    libraries.add(artifact + "\n" + String.join("", licences(artifact)));
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry :
          zip.stream().filter(file -> file.getName().matches("(?i).*\\.[ot]tf")).toList()) {
        var font = ByteBuffer.wrap(zip.getInputStream(entry).readAllBytes());
        fonts.add(
            fontName(font, FONT_FAMILY)
                + ", in "
                + artifact
                + "\n    "
                + fontName(font, FONT_LICENCE_URL)
                + "\n");
      }
    }
  }

  /** A POM that names no licence has its parent's. */
  private List<String> licences(MavenArtifact artifact) throws IOException {
    Element pom = parse(artifact.file(repository, ".pom"));
    List<String> named =
        children(pom, "licenses")
            .flatMap(all -> children(all, "license"))
            .map(
                licence ->
                    "    " + (text(licence, "name") + "  " + text(licence, "url")).strip() + "\n")
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    if (UNSTATED.containsKey(artifact.toString())) {
      return List.of("    " + UNSTATED.get(artifact.toString()) + "\n");
    }
    Optional<Element> parent = children(pom, "parent").findFirst();
    return licences(
        MavenArtifact.of(
            parent.orElseThrow(() -> new IOException(artifact + " names no licence"))));
  }

  /** A Unicode entry of the font's table of names. */
  private static String fontName(ByteBuffer font, int id) throws IOException {
    for (int table = 0; table < font.getChar(4); table++) {
      if (new String(font.array(), 12 + 16 * table, 4, StandardCharsets.US_ASCII).equals("name")) {
        int start = font.getInt(20 + 16 * table);
        for (int entry = start + 6; entry < start + 6 + 12 * font.getChar(start + 2); entry += 12) {
          if (font.getChar(entry) == 3 && font.getChar(entry + 6) == id) {
            int text = start + font.getChar(start + 4) + font.getChar(entry + 10);
            return new String(
                font.array(), text, font.getChar(entry + 8), StandardCharsets.UTF_16BE);
          }
        }
      }
    }
    throw new IOException("a font does not state its family or its licence");
  }

  private static Element parse(Path file) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("cannot read " + file, e);
    }
  }

  private static Stream<Element> children(Element parent, String name) {
    return Stream.iterate(parent.getFirstChild(), node -> node != null, Node::getNextSibling)
        .filter(node -> node.getNodeName().equals(name))
        .map(Element.class::cast);
  }

  private static String text(Element parent, String name) {
    return children(parent, name)
        .findFirst()
        .map(child -> child.getTextContent().strip().replaceAll("\\s+", " "))
        .orElse("");
  }
}
