package org.tonebench.ui.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.Severity;

/** Findings as the workspace's problem markers, and back. */
final class ProblemMarkers {
  static final String TYPE = "org.tonebench.ui.problem";
  private static final String CODE = "code";
  private static final int MOST_IN_A_FILE = 1000;

  /** The workspace refuses a longer text in a marker. */
  private static final int LONGEST_MESSAGE = 20_000;

  private static final List<Severity> SEVERITIES =
      List.of(Severity.INFO, Severity.WARNING, Severity.ERROR);

  private ProblemMarkers() {}

  static void write(IFile link, List<TextDiagnostic> findings) throws CoreException {
    List<TextDiagnostic> worstFirst =
        findings.stream()
            .sorted(Comparator.comparing(finding -> -SEVERITIES.indexOf(finding.severity())))
            .toList();
    link.getWorkspace()
        .run(
            monitor -> {
              link.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
              for (TextDiagnostic finding :
                  worstFirst.subList(0, Math.min(MOST_IN_A_FILE, findings.size()))) {
                link.createMarker(TYPE, attributes(finding, finding.message()));
              }
              if (findings.size() > MOST_IN_A_FILE) {
                link.createMarker(
                    TYPE,
                    attributes(
                        worstFirst.get(MOST_IN_A_FILE),
                        "… and "
                            + (findings.size() - MOST_IN_A_FILE)
                            + " more in this file, which appear as these are mended"));
              }
            },
            null,
            IWorkspace.AVOID_UPDATE,
            null);
  }

  /** All of them: the worst first, then by file and position. */
  static List<PlaceRow> read() {
    try {
      return Stream.of(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findMarkers(TYPE, false, IResource.DEPTH_INFINITE))
          .flatMap(marker -> row(marker).stream())
          .sorted(
              Comparator.<PlaceRow>comparingInt(
                      row -> -SEVERITIES.indexOf(row.severity().orElseThrow()))
                  .thenComparing(PlaceRow::file)
                  .thenComparingInt(row -> row.span().offset()))
          .toList();
    } catch (CoreException e) {
      throw new IllegalStateException("The workspace's root always exists.", e);
    }
  }

  private static Map<String, Object> attributes(TextDiagnostic finding, String message) {
    return Map.of(
        CODE,
        finding.code(),
        IMarker.SEVERITY,
        SEVERITIES.indexOf(finding.severity()),
        IMarker.MESSAGE,
        message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
        IMarker.LINE_NUMBER,
        finding.line(),
        IMarker.CHAR_START,
        finding.offset(),
        IMarker.CHAR_END,
        finding.offset() + finding.length());
  }

  private static Optional<PlaceRow> row(IMarker marker) {
    int start = marker.getAttribute(IMarker.CHAR_START, 0);
    return SystemsProject.fileOf(marker.getResource())
        .map(
            file ->
                new PlaceRow(
                    Optional.of(SEVERITIES.get(marker.getAttribute(IMarker.SEVERITY, 0))),
                    marker.getAttribute(CODE, ""),
                    marker.getAttribute(IMarker.MESSAGE, ""),
                    file,
                    marker.getAttribute(IMarker.LINE_NUMBER, 1),
                    new TextSpan(start, marker.getAttribute(IMarker.CHAR_END, start) - start)))
        .filter(any -> marker.exists());
  }
}
