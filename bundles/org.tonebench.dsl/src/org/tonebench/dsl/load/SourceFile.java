package org.tonebench.dsl.load;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LineAndColumn;
import org.tonebench.dsl.checks.IssueData;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.model.finding.Severity;

/** One file of a system, under the name that the user would give it. */
record SourceFile(XtextResource resource, String name) {
  private static final int MOST_SYNTAX_ERRORS = 20;
  private static final int LONGEST_LINE = 2000;

  String text() {
    return root().getText();
  }

  boolean parses() {
    return !resource.getParseResult().hasSyntaxErrors();
  }

  /** The first of each line, since the rest mostly follow from it. */
  List<TextDiagnostic> syntaxErrors() {
    Set<Integer> lines = new HashSet<>();
    return resource.getErrors().stream()
        .filter(AbstractDiagnostic.class::isInstance)
        .map(AbstractDiagnostic.class::cast)
        .filter(error -> TextFinding.SYNTAX.code().equals(error.getCode()))
        .map(
            error ->
                diagnostic(
                    Severity.ERROR,
                    TextFinding.SYNTAX.code(),
                    error.getOffset(),
                    error.getLength(),
                    error.getMessage(),
                    error.getData() == null ? List.of() : List.of(error.getData())))
        .filter(error -> lines.add(error.line()))
        .limit(MOST_SYNTAX_ERRORS)
        .toList();
  }

  TextDiagnostic diagnostic(
      Severity severity, String code, int offset, int length, String message, List<String> data) {
    String text = text();
    int start = Math.max(0, Math.min(offset, text.length()));
    LineAndColumn at = NodeModelUtils.getLineAndColumn(root(), start);
    int lineStart = start - at.getColumn() + 1;
    String line =
        text.substring(lineStart, Math.min(text.length(), lineStart + LONGEST_LINE))
            .lines()
            .findFirst()
            .orElse("");
    return new TextDiagnostic(
        severity,
        code,
        name,
        at.getLine(),
        at.getColumn(),
        start,
        length,
        line,
        message,
        IssueData.subjects(data),
        IssueData.fixes(data, start, length));
  }

  private INode root() {
    return resource.getParseResult().getRootNode();
  }
}
