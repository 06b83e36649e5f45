package org.tonebench.dsl.ide;

import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.tonebench.dsl.ide.tokens.SyntaxHighlighting;

/** The editor's services that Xtext's own parts ask for. */
public class PagingIdeModule extends AbstractPagingIdeModule {
  public Class<? extends ISemanticHighlightingCalculator> bindHighlighting() {
    return SyntaxHighlighting.class;
  }
}
