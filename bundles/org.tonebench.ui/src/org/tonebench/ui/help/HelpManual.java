package org.tonebench.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The README and the pages under {@code docs}, which the build packs into this bundle. */
public final class HelpManual {
  private static final String FRONT = "README.md";

  private final Map<String, HelpPage> pages = new LinkedHashMap<>();

  /** Pages come in the order in which the front page links to them, and then by name. */
  private HelpManual() {
    Map<String, HelpPage> byName = new TreeMap<>();
    Stream.concat(
            Stream.of(FRONT),
            Collections.list(bundle().findEntries("docs", "*.md", true)).stream()
                .map(entry -> entry.getPath().substring(1)))
        .forEach(path -> byName.put(path, MarkdownPages.read(path, text(path))));
    HelpPage front = Objects.requireNonNull(byName.get(FRONT));
    pages.put(FRONT, front);
    front.blocks().stream()
        .sorted(Comparator.comparing(block -> !(block instanceof HelpBlock.RowBlock)))
        .flatMap(block -> block.cells().stream())
        .flatMap(List::stream)
        .flatMap(span -> Stream.ofNullable(byName.get(span.link().replaceFirst("#.*", ""))))
        .forEach(page -> pages.putIfAbsent(page.path(), page));
    byName.forEach(pages::putIfAbsent);
  }

  public static HelpManual get() {
    return ManualHolder.MANUAL;
  }

  public List<HelpPage> pages() {
    return List.copyOf(pages.values());
  }

  public HelpPlace front() {
    return pages().get(0).top();
  }

  /** Where a link leads; empty for one that leaves the manual. */
  public Optional<HelpPlace> follow(String link) {
    String anchor = link.replaceFirst("[^#]*#?", "");
    return Optional.ofNullable(pages.get(link.replaceFirst("#.*", "")))
        .map(
            page ->
                page.places()
                    .filter(
                        place ->
                            place.link().equals(link)
                                || place.block() instanceof HelpBlock.HeadingBlock heading
                                    && heading.anchor().equals(anchor))
                    .findFirst()
                    .orElseGet(page::top));
  }

  /** A file that was packed with the pages, such as a picture. */
  public static Optional<URL> file(String path) {
    return Optional.ofNullable(bundle().getEntry(path));
  }

  Stream<HelpPlace> places() {
    return pages.values().stream().flatMap(HelpPage::places);
  }

  private static String text(String path) {
    try (InputStream in = file(path).orElseThrow().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(HelpManual.class);
  }

  private static final class ManualHolder {
    static final HelpManual MANUAL = new HelpManual();
  }
}
