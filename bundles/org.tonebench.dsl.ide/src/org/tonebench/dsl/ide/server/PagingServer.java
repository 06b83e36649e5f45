package org.tonebench.dsl.ide.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.ide.live.TextAnalyser;

/** Xtext's language server, answering from the services that the workbench uses too. */
@NonNullByDefault({})
public class PagingServer extends LanguageServerImpl {
  private final FileNames names = new FileNames();
  private boolean snippets;

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    snippets =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    ServerCapabilities offered = super.createServerCapabilities(params);
    offered.setCompletionProvider(new CompletionOptions(false, List.of()));
    offered.setCodeActionProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setFoldingRangeProvider(true);
    offered.setInlayHintProvider(true);
    offered.setSignatureHelpProvider(null);
    offered.setWorkspaceSymbolProvider(false);
    return offered;
  }

  @Override
  public void connect(LanguageClient client) {
    super.connect(client);
    systems()
        .publishTo(
            (file, entry) -> {
              var lines = new LineIndex(entry.text());
              client.publishDiagnostics(
                  new PublishDiagnosticsParams(
                      names.uriOf(file),
                      entry.diagnostics().stream()
                          .map(found -> DocumentService.diagnostic(found, lines))
                          .toList()));
            });
  }

  @Override
  public void initialized(InitializedParams params) {
    super.initialized(params);
    build();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    super.didChangeWorkspaceFolders(params);
    build();
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace.
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    names.remember(getURI(params.getTextDocument()), params.getTextDocument().getUri());
    super.didOpen(params);
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator cancel, CompletionParams params) {
    return Either.forRight(
        answer(
            params.getTextDocument(),
            file -> file.completion(params.getPosition(), snippets),
            new CompletionList()));
  }

  @Override
  protected Hover hover(HoverParams params, CancelIndicator cancel) {
    Optional<Hover> hover =
        answers(params.getTextDocument()).flatMap(file -> file.hover(params.getPosition()));
    return hover.isPresent() ? hover.get() : null;
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return getRequestManager()
        .runRead(
            cancel ->
                answer(
                    params.getTextDocument(), file -> file.inlays(params.getRange()), List.of()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return getRequestManager()
        .runRead(
            cancel ->
                answer(
                        params.getTextDocument(),
                        DocumentService::outline,
                        List.<DocumentSymbol>of())
                    .stream()
                    .map(
                        symbol ->
                            isHierarchicalDocumentSymbolSupport()
                                ? Either.<SymbolInformation, DocumentSymbol>forRight(symbol)
                                : Either.<SymbolInformation, DocumentSymbol>forLeft(
                                    flat(symbol, params.getTextDocument().getUri())))
                    .toList());
  }

  @Override
  protected List<FoldingRange> foldingRange(
      FoldingRangeRequestParams params, CancelIndicator cancel) {
    return answer(params.getTextDocument(), DocumentService::folds, List.of());
  }

  @Override
  protected List<Either<Command, CodeAction>> codeAction(
      CodeActionParams params, CancelIndicator cancel) {
    return answer(params.getTextDocument(), file -> file.fixes(params.getRange()), List.of());
  }

  @Override
  protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
    return answer(
        params.getTextDocument(), file -> file.definition(params.getPosition()), List.of());
  }

  @Override
  protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
    return answer(
        params.getTextDocument(),
        file ->
            file.references(
                params.getPosition(),
                params.getContext() == null || params.getContext().isIncludeDeclaration()),
        List.of());
  }

  @Override
  protected List<? extends DocumentHighlight> documentHighlight(
      DocumentHighlightParams params, CancelIndicator cancel) {
    return answer(
        params.getTextDocument(), file -> file.occurrences(params.getPosition()), List.of());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return refusable(
        params.getTextDocument(), file -> Either3.forFirst(file.renamed(params.getPosition())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return refusable(
        params.getTextDocument(), file -> file.rename(params.getPosition(), params.getNewName()));
  }

  /** Whatever a client opens here is taken for a system, whatever its name. */
  @Override
  protected IResourceServiceProvider getResourceServiceProvider(URI uri) {
    return TextAnalyser.language().service(IResourceServiceProvider.class);
  }

  @SuppressWarnings("deprecation") // It is what a client without the newer form can read.
  private static SymbolInformation flat(DocumentSymbol symbol, String uri) {
    return new SymbolInformation(
        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()));
  }

  /**
   * Sends a refusal to the client as an error response. It is returned rather than thrown, since
   * Xtext would log a thrown one.
   */
  private <T> CompletableFuture<T> refusable(
      TextDocumentIdentifier document, Function<DocumentService, T> question) {
    return getRequestManager()
        .<CompletableFuture<T>>runRead(
            cancel -> {
              try {
                return CompletableFuture.completedFuture(
                    answers(document)
                        .map(question)
                        .orElseThrow(() -> new Refusal("The file cannot be read")));
              } catch (Refusal refusal) {
                return CompletableFuture.failedFuture(
                    new ResponseErrorException(
                        new ResponseError(
                            ResponseErrorCode.RequestFailed, refusal.reason(), null)));
              }
            })
        .thenCompose(Function.identity());
  }

  private <T> T answer(
      TextDocumentIdentifier document, Function<DocumentService, T> question, T none) {
    return answers(document).map(question).orElse(none);
  }

  private Optional<DocumentService> answers(TextDocumentIdentifier document) {
    return systems()
        .parsed(getURI(document))
        .map(parsed -> new DocumentService(parsed, systems(), names));
  }

  /** Many clients watch no files for the server, so it looks at the imports itself. */
  void recheckChangedImports() {
    List<URI> changed =
        systems().changedImports().stream()
            .map(file -> URI.createFileURI(file.toString()))
            .toList();
    if (!changed.isEmpty()) {
      runBuildable(() -> systems().didChangeFiles(changed, List.of()));
    }
  }

  /** The protocol's answer is null, where Xtext gives an empty object. */
  @Override
  public CompletableFuture<Object> shutdown() {
    return super.shutdown().thenApply(empty -> null);
  }

  private void build() {
    runBuildable(() -> systems().didChangeFiles(List.of(), List.of()));
  }

  private SystemsManager systems() {
    return (SystemsManager) getWorkspaceManager();
  }
}
