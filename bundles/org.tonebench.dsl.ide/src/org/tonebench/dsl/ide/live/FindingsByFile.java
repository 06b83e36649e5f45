package org.tonebench.dsl.ide.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;

/**
 * What is wrong in each file, over all the systems that have been checked. Any thread may use it.
 */
public final class FindingsByFile {
  private final Map<Path, SystemReport> reports = new TreeMap<>();

  /** A file's findings, and the text that their offsets count in. */
  public record FileFinding(String text, List<TextDiagnostic> diagnostics) {}

  private record SystemReport(Map<Path, FileFinding> files, boolean parses, boolean lacksImport) {}

  /**
   * Replaces a system's findings.
   *
   * @return the files whose findings may have changed
   */
  public synchronized Set<Path> put(ParsedSystem parsed) {
    Map<Path, List<TextDiagnostic>> found =
        parsed.diagnostics().stream()
            .collect(Collectors.groupingBy(diagnostic -> Path.of(diagnostic.file())));
    Map<Path, FileFinding> files = new HashMap<>();
    TextAnalyser.textsOf(parsed)
        .forEach(
            (file, text) ->
                files.put(file, new FileFinding(text, found.getOrDefault(file, List.of()))));
    Set<Path> changed = remove(parsed.path());
    changed.addAll(files.keySet());
    boolean lacksImport =
        parsed.diagnostics().stream()
            .anyMatch(diagnostic -> diagnostic.code().equals(TextFinding.BAD_IMPORT.code()));
    reports.put(parsed.path(), new SystemReport(files, parsed.parses(), lacksImport));
    return changed;
  }

  /** Forgets a system, and returns as {@link #put} does. */
  public synchronized Set<Path> remove(Path main) {
    Set<Path> changed = new TreeSet<>();
    Optional.ofNullable(reports.remove(main))
        .ifPresent(old -> changed.addAll(old.files().keySet()));
    return changed;
  }

  /** A file, and the other files of every system that it is part of. */
  public synchronized Set<Path> filesWith(Path file) {
    Set<Path> files = new TreeSet<>(Set.of(file));
    reports.values().stream()
        .map(report -> report.files().keySet())
        .filter(parts -> parts.contains(file))
        .forEach(files::addAll);
    return files;
  }

  /** The main files of the systems that it knows. */
  public synchronized Set<Path> systems() {
    return new TreeSet<>(reports.keySet());
  }

  /**
   * The other systems that must be checked again: those that read another text of a file, and, if
   * it is new, those that miss an import.
   *
   * @param text empty for a file that is gone
   */
  public synchronized Set<Path> outdatedBy(Path file, Optional<String> text) {
    Set<Path> outdated = new TreeSet<>();
    reports.forEach(
        (main, report) -> {
          FileFinding read = report.files().get(file);
          if (read == null
              ? report.lacksImport() && text.isPresent() && !reports.containsKey(file)
              : !text.equals(Optional.of(read.text()))) {
            outdated.add(main);
          }
        });
    outdated.remove(file);
    return outdated;
  }

  /**
   * A file's findings. Those from a system that imports it are preferred to those from the file
   * alone, since the importer may hold its encoder or accept a finding.
   */
  public synchronized FileFinding of(Path file) {
    Optional<FileFinding> own =
        Optional.ofNullable(reports.get(file)).map(report -> report.files().get(file));
    List<FileFinding> asImported =
        reports.entrySet().stream()
            .filter(
                system ->
                    !system.getKey().equals(file)
                        && (own.isEmpty()
                            || system.getValue().parses() && !isImported(system.getKey())))
            .flatMap(system -> Stream.ofNullable(system.getValue().files().get(file)))
            .filter(entry -> own.isEmpty() || own.get().text().equals(entry.text()))
            .toList();
    if (asImported.isEmpty()) {
      return own.orElse(new FileFinding("", List.of()));
    }
    String text = asImported.get(0).text();
    Set<String> seen = new HashSet<>();
    return new FileFinding(
        text,
        asImported.stream()
            .filter(entry -> entry.text().equals(text))
            .flatMap(entry -> entry.diagnostics().stream())
            .filter(diagnostic -> seen.add(diagnostic.offset() + " " + diagnostic.message()))
            .toList());
  }

  private boolean isImported(Path file) {
    return reports.entrySet().stream()
        .anyMatch(
            system -> !system.getKey().equals(file) && system.getValue().files().containsKey(file));
  }
}
