package org.tonebench.dsl.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Marks the messages of value converters, which are kept when the parser's own are replaced. */
@NonNullByDefault({})
public class ValueMessages extends SyntaxErrorMessageProvider {
  static final String CODE = "value";

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    return new SyntaxErrorMessage(context.getDefaultMessage(), CODE);
  }
}
