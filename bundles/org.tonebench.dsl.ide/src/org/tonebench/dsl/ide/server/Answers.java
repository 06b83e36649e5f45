package org.tonebench.dsl.ide.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.assist.Completion;
import org.tonebench.dsl.ide.assist.Proposal;
import org.tonebench.dsl.ide.live.Span;
import org.tonebench.dsl.ide.names.References;
import org.tonebench.dsl.ide.names.Rename;
import org.tonebench.dsl.ide.names.Symbol;
import org.tonebench.dsl.ide.present.Explanation;
import org.tonebench.dsl.ide.present.Folding;
import org.tonebench.dsl.ide.present.Outline;
import org.tonebench.dsl.ide.present.Tones;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.Severity;

/** The editor's services on one file, in the protocol's terms. */
final class Answers {
  private static final Map<Proposal.Kind, CompletionItemKind> PROPOSAL_KINDS =
      Map.of(
          Proposal.Kind.CAPCODE,
          CompletionItemKind.Value,
          Proposal.Kind.UNIT,
          CompletionItemKind.Unit,
          Proposal.Kind.NAME,
          CompletionItemKind.Reference,
          Proposal.Kind.CHOICE,
          CompletionItemKind.EnumMember,
          Proposal.Kind.KEYWORD,
          CompletionItemKind.Keyword,
          Proposal.Kind.TEMPLATE,
          CompletionItemKind.Snippet);
  private static final Map<String, SymbolKind> SYMBOL_KINDS =
      Map.of(
          "pager",
          SymbolKind.Object,
          "group",
          SymbolKind.Array,
          "stack",
          SymbolKind.Array,
          "encoder",
          SymbolKind.Class,
          "channel",
          SymbolKind.Namespace,
          "import",
          SymbolKind.File);
  private static final Map<Severity, DiagnosticSeverity> SEVERITIES =
      Map.of(
          Severity.ERROR, DiagnosticSeverity.Error, Severity.WARNING, DiagnosticSeverity.Warning);

  private final Source source;
  private final Lines lines;
  private final SystemsManager workspace;
  private final FileNames names;

  Answers(Source source, SystemsManager workspace, FileNames names) {
    this.source = source;
    this.workspace = workspace;
    this.names = names;
    lines = new Lines(source.text());
  }

  static Diagnostic diagnostic(org.tonebench.dsl.load.Diagnostic found, Lines lines) {
    return new Diagnostic(
        lines.range(new Span(found.offset(), found.length())),
        found.message(),
        SEVERITIES.getOrDefault(found.severity(), DiagnosticSeverity.Information),
        "tonebench",
        found.code());
  }

  CompletionList completion(Position position, boolean snippets) {
    Completion completion = Completion.at(source, lines.offset(position), workspace.unsaved());
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : completion.proposals()) {
      var item = new CompletionItem(proposal.label());
      boolean snippet = snippets && proposal.kind() == Proposal.Kind.TEMPLATE;
      item.setKind(PROPOSAL_KINDS.get(proposal.kind()));
      item.setDetail(proposal.detail());
      item.setDocumentation(String.join("\n", proposal.explanation()));
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  lines.range(completion.replaced()),
                  snippet
                      ? proposal.text((number, value) -> "${" + number + ":" + value + "}")
                      : proposal.plainText())));
      items.add(item);
    }
    // The next character can bring capcodes and names that were over the limit.
    return new CompletionList(true, items);
  }

  Optional<Hover> hover(Position position) {
    return Explanation.at(source, lines.offset(position))
        .map(
            found ->
                new Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", found.lines())),
                    lines.range(found.span())));
  }

  List<InlayHint> inlays(Range range) {
    return Tones.inlays(source, lines.span(range)).stream()
        .map(
            inlay -> {
              var hint =
                  new InlayHint(lines.position(inlay.offset()), Either.forLeft(inlay.text()));
              hint.setPaddingLeft(true);
              return hint;
            })
        .toList();
  }

  List<DocumentSymbol> outline() {
    return Outline.declarations(source).stream()
        .map(Outline::entry)
        .map(
            entry ->
                new DocumentSymbol(
                    entry.name(),
                    SYMBOL_KINDS.getOrDefault(entry.keyword(), SymbolKind.Constant),
                    lines.range(entry.whole()),
                    lines.range(entry.selection()),
                    (entry.keyword() + " " + entry.detail()).strip()))
        .toList();
  }

  List<FoldingRange> folds() {
    return Folding.of(source).stream()
        .map(lines::range)
        .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
        .toList();
  }

  List<Either<Command, CodeAction>> fixes(Range range) {
    Span asked = lines.span(range);
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (org.tonebench.dsl.load.Diagnostic found :
        workspace.ledger().of(source.path()).diagnostics()) {
      if (found.offset() <= asked.end() && asked.offset() <= found.offset() + found.length()) {
        for (TextFix fix : found.fixes()) {
          var action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(diagnostic(found, lines)));
          action.setEdit(new WorkspaceEdit(Map.of(names.uriOf(source.path()), lines.edits(fix))));
          actions.add(Either.forRight(action));
        }
      }
    }
    return actions;
  }

  List<Location> definition(Position position) {
    return locations(symbol(position).flatMap(Symbol::declaration).stream());
  }

  List<Location> references(Position position, boolean withDeclaration) {
    return locations(
        symbol(position).stream()
            .flatMap(symbol -> references(symbol).all().stream())
            .filter(use -> withDeclaration || !use.declares()));
  }

  List<DocumentHighlight> occurrences(Position position) {
    return symbol(position).stream()
        .flatMap(symbol -> symbol.occurrencesIn(source).stream())
        .filter(use -> use.file().equals(source.path()))
        .map(use -> new DocumentHighlight(lines.range(use.span())))
        .toList();
  }

  Range renamed(Position position) {
    return lines.range(Rename.target(source, lines.offset(position)).span());
  }

  WorkspaceEdit rename(Position position, String name) {
    Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
    Rename.to(name, references(Rename.target(source, lines.offset(position))))
        .forEach(
            change ->
                edits.put(
                    names.uriOf(change.file()), new Lines(change.text()).edits(change.fix())));
    return new WorkspaceEdit(edits);
  }

  private Optional<Symbol> symbol(Position position) {
    return Symbol.at(source, lines.offset(position));
  }

  private References references(Symbol symbol) {
    return new References(source, symbol, workspace.unsaved(), workspace.ledger().systems());
  }

  private List<Location> locations(Stream<Symbol.Occurrence> uses) {
    Map<Path, Lines> texts = new HashMap<>();
    return uses.map(
            use ->
                new Location(
                    names.uriOf(use.file()),
                    texts
                        .computeIfAbsent(use.file(), file -> new Lines(use.text()))
                        .range(use.span())))
        .toList();
  }
}
