package org.tonebench.dsl.linking;

import org.eclipse.xtext.naming.IQualifiedNameConverter;

/** Names have no parts: a dot in a quoted name is just a dot. */
public class WholeNames extends IQualifiedNameConverter.DefaultImpl {
  @Override
  public String getDelimiter() {
    return "";
  }
}
