package org.tonebench.dsl.reading;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.eclipse.xtext.util.Triple;
import org.tonebench.base.io.TextFile;
import org.tonebench.dsl.checks.IssueData;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.linking.ReferenceLinker;
import org.tonebench.dsl.reparse.ParseMemory;
import org.tonebench.dsl.reparse.RebuiltParse;

/** A file of the language, in whatever encoding it was saved, with syntax errors in plain words. */
@NonNullByDefault({})
public class PagingResource extends LazyLinkingResource {
  /**
   * The name of a made-up file that wraps one address in a pager, whose braces the user never sees.
   */
  public static final String LONE_ADDRESS_FILE = "(address).paging";

  @Inject private SyntaxCheck syntax;

  /** Xtext searches all errors at each link, which takes too long where thousands fail. */
  private final Map<Triple<EObject, EReference, INode>, Diagnostic> linkErrors = new HashMap<>();

  /** Where the options hold a {@link ParseMemory}, only what has changed is parsed. */
  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    if (options == null || !(options.get(ParseMemory.class) instanceof ParseMemory memory)) {
      super.doLoad(in, options);
      return;
    }
    setEncodingFromOptions(options);
    eAdapters().add(new ReadOnlyCache());
    updateInternalState(memory.parse(getURI(), textOf(in), getParser()));
  }

  /** Completes a model that was loaded with a {@link ParseMemory}, once loading has ended. */
  public void shareLinks() {
    if (getParseResult() instanceof RebuiltParse rebuilt) {
      rebuilt.links().share(((ReferenceLinker) getLinker())::linkLate);
    }
  }

  @Override
  public void resolveLazyCrossReferences(CancelIndicator cancel) {
    if (getParseResult() instanceof RebuiltParse rebuilt) {
      rebuilt
          .links()
          .linkable()
          .forEachRemaining(
              element ->
                  element.eClass().getEAllReferences().stream()
                      .filter(reference -> !reference.isContainment() && !reference.isContainer())
                      .forEach(
                          reference ->
                              resolveLazyCrossReference((InternalEObject) element, reference)));
    } else {
      super.resolveLazyCrossReferences(cancel);
    }
  }

  @Override
  protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> link) {
    if (isValidationDisabled() || linkErrors.containsKey(link)) {
      return;
    }
    DiagnosticMessage message = createDiagnosticMessage(link);
    if (message != null) {
      Diagnostic error = createDiagnostic(link, message);
      linkErrors.put(link, error);
      getErrors().add(error);
    }
  }

  @Override
  protected void removeDiagnostic(Triple<EObject, EReference, INode> link) {
    Diagnostic error = linkErrors.isEmpty() ? null : linkErrors.remove(link);
    if (error != null) {
      getErrors().remove(error);
    }
  }

  @Override
  protected void clearErrorsAndWarnings() {
    linkErrors.clear();
    super.clearErrorsAndWarnings();
  }

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    return new StringReader(textOf(in));
  }

  private String textOf(InputStream in) throws IOException {
    return in instanceof LazyStringInputStream text
        ? text.getString()
        : TextFile.decode(in.readNBytes(TextFile.MAX_BYTES + 1), URI.decode(getURI().lastSegment()))
            .text();
  }

  @Override
  protected void addSyntaxErrors() {
    if (isValidationDisabled() || !getParseResult().hasSyntaxErrors()) {
      return;
    }
    ICompositeNode root = getParseResult().getRootNode();
    boolean loneAddress =
        getURI() != null && LONE_ADDRESS_FILE.equals(URI.decode(getURI().lastSegment()));
    List<SyntaxFault> faults = new ArrayList<>(syntax.faultsIn(root.getText(), loneAddress));
    // After a syntax error the parser misreads values, so only bad values before the first count.
    int firstFault = faults.isEmpty() ? Integer.MAX_VALUE : faults.get(0).offset();
    for (INode node : getParseResult().getSyntaxErrors()) {
      boolean ofValue = ValueMessages.CODE.equals(node.getSyntaxErrorMessage().getIssueCode());
      if (ofValue ? node.getEndOffset() <= firstFault : faults.isEmpty()) {
        faults.add(
            new SyntaxFault(
                node.getOffset(),
                node.getLength(),
                ofValue
                    ? node.getSyntaxErrorMessage().getMessage()
                    : "this can be read in two ways; put the settings in another order",
                Optional.empty()));
      }
    }
    faults.sort(Comparator.comparingInt(SyntaxFault::offset));
    faults.forEach(fault -> getErrors().add(new PlacedError(root, fault)));
  }

  /** Xtext's cache listens to every element. An editor changes the text, and never the model. */
  private static final class ReadOnlyCache extends OnChangeEvictingCache.CacheAdapter {
    @Override
    protected void addAdapter(Notifier part) {
      // It listens to the resource alone.
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == OnChangeEvictingCache.CacheAdapter.class;
    }
  }

  private static final class PlacedError extends AbstractDiagnostic {
    private final ICompositeNode root;
    private final SyntaxFault fault;

    PlacedError(ICompositeNode root, SyntaxFault fault) {
      this.root = root;
      this.fault = fault;
    }

    @Override
    protected INode getNode() {
      return root;
    }

    @Override
    public String getMessage() {
      return fault.message();
    }

    @Override
    public String getCode() {
      return TextFinding.SYNTAX.code();
    }

    @Override
    public String[] getData() {
      return fault.replacement().stream().map(IssueData::replacement).toArray(String[]::new);
    }

    @Override
    public int getOffset() {
      return fault.offset();
    }

    @Override
    public int getLength() {
      return fault.length();
    }

    @Override
    public int getLine() {
      return NodeModelUtils.getLineAndColumn(root, getOffset()).getLine();
    }

    @Override
    public int getColumn() {
      return NodeModelUtils.getLineAndColumn(root, getOffset()).getColumn();
    }

    @Override
    public int getLineEnd() {
      return NodeModelUtils.getLineAndColumn(root, getOffset() + getLength()).getLine();
    }

    @Override
    public int getColumnEnd() {
      return NodeModelUtils.getLineAndColumn(root, getOffset() + getLength()).getColumn();
    }
  }
}
