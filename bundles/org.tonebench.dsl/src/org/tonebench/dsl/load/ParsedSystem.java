package org.tonebench.dsl.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.analysis.pagers.CheckMemory;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.IssueData;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.reading.PagingResource;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemFactory;

/** A system as it was read from one text and its imports. Each result is worked out once. */
public final class ParsedSystem {
  private final XtextResource resource;
  private final Path path;
  private final CheckMemory checks;
  private final PagingSystem root;
  private final Map<Resource, SourceFile> files = new LinkedHashMap<>();
  private @Nullable ResolvedSystem resolved;
  private @Nullable List<TextDiagnostic> diagnostics;

  ParsedSystem(XtextResource resource, Path path, CheckMemory checks) {
    this.checks = checks;
    this.resource = resource;
    this.path = path;
    root =
        resource.getContents().isEmpty()
            ? SystemFactory.eINSTANCE.createPagingSystem()
            : (PagingSystem) resource.getContents().get(0);
    QualifiedNames.qualify(root).forEach(QualifiedKeys::qualify);
    files.put(resource, new SourceFile(resource, path.toString()));
    for (PagingSystem file : new WholeSystem(root).files()) {
      if (file.eResource() instanceof XtextResource imported && imported != resource) {
        files.put(imported, new SourceFile(imported, nameOf(imported)));
      }
    }
    for (Resource file : files.keySet()) {
      ((PagingResource) file).shareLinks();
    }
  }

  public XtextResource resource() {
    return resource;
  }

  /** The main file, as the user named it. */
  public Path path() {
    return path;
  }

  public PagingSystem root() {
    return root;
  }

  public String text() {
    return fileOf(root).text();
  }

  /** Whether the text and its imports follow the syntax, whatever else is wrong with them. */
  public boolean parses() {
    return files.values().stream().allMatch(SourceFile::parses);
  }

  /**
   * The system with everything looked up.
   *
   * @throws Refusal with the first syntax error, unless it {@link #parses}
   */
  public synchronized ResolvedSystem resolved() {
    ResolvedSystem known = resolved;
    if (known == null) {
      if (!parses()) {
        TextDiagnostic first = diagnostics().get(0);
        throw new Refusal(first.place() + ": " + first.message());
      }
      known = new ResolvedSystem(root, checks);
      resolved = known;
    }
    return known;
  }

  /** All that is wrong, the main file first, in the order of the text. */
  public synchronized List<TextDiagnostic> diagnostics() {
    List<TextDiagnostic> known = diagnostics;
    if (known == null) {
      List<TextDiagnostic> found = new ArrayList<>(readingFaults());
      if (parses()) {
        SystemChecks.run(resolved()).stream().map(this::locate).forEach(found::add);
      }
      List<String> order = files.values().stream().map(SourceFile::name).toList();
      found.sort(
          Comparator.<TextDiagnostic>comparingInt(diagnostic -> order.indexOf(diagnostic.file()))
              .thenComparingInt(TextDiagnostic::offset));
      known = List.copyOf(found);
      diagnostics = known;
    }
    return known;
  }

  public boolean hasErrors() {
    return diagnostics().stream().anyMatch(TextDiagnostic::isError);
  }

  /** Where an element is written: {@code county.paging:12:3}. */
  public String placeOf(EObject element) {
    return locate(Finding.of(TextFinding.SYNTAX, ModelPlace.of(element), "")).place();
  }

  /** A finding on this system, at its place in the text. */
  public TextDiagnostic locate(Finding finding) {
    INode node = TextPlaces.marked(finding.place());
    return fileOf(finding.place().element())
        .diagnostic(
            finding.severity(),
            finding.kind().code(),
            node.getOffset(),
            node.getLength(),
            finding.message(),
            List.of(IssueData.of(finding)));
  }

  /** The faults of syntax, or where there are none, of names and declarations. */
  List<TextDiagnostic> readingFaults() {
    if (!parses()) {
      return files.values().stream().flatMap(file -> file.syntaxErrors().stream()).toList();
    }
    List<TextDiagnostic> found = new ArrayList<>();
    files.forEach(
        (part, file) -> {
          for (Issue issue :
              resource
                  .getResourceServiceProvider()
                  .getResourceValidator()
                  .validate(part, CheckMode.FAST_ONLY, CancelIndicator.NullImpl)) {
            found.add(
                file.diagnostic(
                    Severity.valueOf(issue.getSeverity().name()),
                    issue.getCode(),
                    issue.getOffset(),
                    issue.getLength(),
                    issue.getMessage(),
                    issue.getData() == null ? List.of() : List.of(issue.getData())));
          }
        });
    return found;
  }

  private SourceFile fileOf(EObject element) {
    return Objects.requireNonNull(files.get(element == root ? resource : element.eResource()));
  }

  private String nameOf(Resource imported) {
    Path folder = path.toAbsolutePath().normalize().getParent();
    Path file = Path.of(imported.getURI().toFileString());
    return (file.getRoot().equals(folder.getRoot())
            ? path.resolveSibling(folder.relativize(file)).normalize()
            : file)
        .toString();
  }
}
