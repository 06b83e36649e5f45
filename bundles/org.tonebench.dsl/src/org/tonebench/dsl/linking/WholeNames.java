package org.tonebench.dsl.linking;

import org.eclipse.xtext.naming.IQualifiedNameConverter;

/** A qualified name is looked up as one text, so a quoted name may hold a dot of its own. */
public class WholeNames extends IQualifiedNameConverter.DefaultImpl {
  @Override
  public String getDelimiter() {
    return "";
  }
}
