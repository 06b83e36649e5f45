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
import org.tonebench.dsl.ide.assist.CompletionProposal;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.dsl.ide.names.NameSymbol;
import org.tonebench.dsl.ide.names.ReferenceFinder;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.ide.present.FileOutline;
import org.tonebench.dsl.ide.present.FoldingRanges;
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.ide.present.ToneHints;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.Severity;

/** The editor's services on one file, in the protocol's terms. */
final class DocumentService {
  private static final Map<CompletionProposal.ProposalKind, CompletionItemKind> PROPOSAL_KINDS =
      Map.of(
          CompletionProposal.ProposalKind.CAPCODE,
          CompletionItemKind.Value,
          CompletionProposal.ProposalKind.UNIT,
          CompletionItemKind.Unit,
          CompletionProposal.ProposalKind.NAME,
          CompletionItemKind.Reference,
          CompletionProposal.ProposalKind.CHOICE,
          CompletionItemKind.EnumMember,
          CompletionProposal.ProposalKind.KEYWORD,
          CompletionItemKind.Keyword,
          CompletionProposal.ProposalKind.TEMPLATE,
          CompletionItemKind.Snippet);
  private static final Map<String, SymbolKind> SYMBOL_KINDS =
      Map.of(
          "pager",
          SymbolKind.Object,
          "pager-type",
          SymbolKind.Struct,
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

  private final ParsedSystem parsed;
  private final LineIndex lines;
  private final SystemsManager workspace;
  private final FileNames names;

  DocumentService(ParsedSystem parsed, SystemsManager workspace, FileNames names) {
    this.parsed = parsed;
    this.workspace = workspace;
    this.names = names;
    lines = new LineIndex(parsed.text());
  }

  static Diagnostic diagnostic(org.tonebench.dsl.load.TextDiagnostic found, LineIndex lines) {
    return new Diagnostic(
        lines.range(new TextSpan(found.offset(), found.length())),
        found.message(),
        SEVERITIES.getOrDefault(found.severity(), DiagnosticSeverity.Information),
        "tonebench",
        found.code());
  }

  CompletionList completion(Position position, boolean snippets) {
    CompletionService completion =
        CompletionService.at(parsed, lines.offset(position), workspace.unsaved());
    List<CompletionItem> items = new ArrayList<>();
    for (CompletionProposal proposal : completion.proposals()) {
      var item = new CompletionItem(proposal.label());
      boolean snippet = snippets && proposal.kind() == CompletionProposal.ProposalKind.TEMPLATE;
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
    return HoverText.at(parsed, lines.offset(position))
        .map(
            found ->
                new Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", found.lines())),
                    lines.range(found.span())));
  }

  List<InlayHint> inlays(Range range) {
    return ToneHints.inlays(parsed, lines.span(range)).stream()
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
    return FileOutline.declarations(parsed).stream()
        .map(FileOutline::entry)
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
    return FoldingRanges.of(parsed).stream()
        .map(lines::range)
        .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
        .toList();
  }

  List<Either<Command, CodeAction>> fixes(Range range) {
    TextSpan asked = lines.span(range);
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (org.tonebench.dsl.load.TextDiagnostic found :
        workspace.findingsByFile().of(parsed.path()).diagnostics()) {
      if (found.offset() <= asked.end() && asked.offset() <= found.offset() + found.length()) {
        for (TextFix fix : found.fixes()) {
          var action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(diagnostic(found, lines)));
          action.setEdit(new WorkspaceEdit(Map.of(names.uriOf(parsed.path()), lines.edits(fix))));
          actions.add(Either.forRight(action));
        }
      }
    }
    return actions;
  }

  List<Location> definition(Position position) {
    return locations(symbol(position).flatMap(NameSymbol::declaration).stream());
  }

  List<Location> references(Position position, boolean withDeclaration) {
    return locations(
        symbol(position).stream()
            .flatMap(symbol -> references(symbol).all().stream())
            .filter(use -> withDeclaration || !use.declares()));
  }

  List<DocumentHighlight> occurrences(Position position) {
    return symbol(position).stream()
        .flatMap(symbol -> symbol.occurrencesIn(parsed).stream())
        .filter(use -> use.file().equals(parsed.path()))
        .map(use -> new DocumentHighlight(lines.range(use.span())))
        .toList();
  }

  Range renamed(Position position) {
    return lines.range(RenameService.target(parsed, lines.offset(position)).span());
  }

  WorkspaceEdit rename(Position position, String name) {
    Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
    RenameService.to(name, references(RenameService.target(parsed, lines.offset(position))))
        .forEach(
            change ->
                edits.put(
                    names.uriOf(change.file()), new LineIndex(change.text()).edits(change.fix())));
    return new WorkspaceEdit(edits);
  }

  private Optional<NameSymbol> symbol(Position position) {
    return NameSymbol.at(parsed, lines.offset(position));
  }

  private ReferenceFinder references(NameSymbol symbol) {
    return new ReferenceFinder(
        parsed, symbol, workspace.unsaved(), workspace.findingsByFile().systems());
  }

  private List<Location> locations(Stream<NameSymbol.NameOccurrence> uses) {
    Map<Path, LineIndex> texts = new HashMap<>();
    return uses.map(
            use ->
                new Location(
                    names.uriOf(use.file()),
                    texts
                        .computeIfAbsent(use.file(), file -> new LineIndex(use.text()))
                        .range(use.span())))
        .toList();
  }
}
