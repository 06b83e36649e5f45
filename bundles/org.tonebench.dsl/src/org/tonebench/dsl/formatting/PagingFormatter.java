package org.tonebench.dsl.formatting;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;

/**
 * The layout as Xtext's formatter. It follows the grammar's shape, so a new rule needs nothing
 * here.
 */
@NonNullByDefault({})
public class PagingFormatter implements IFormatter2 {
  @Override
  public List<ITextReplacement> format(FormatterRequest request) {
    ITextRegionAccess text = request.getTextRegionAccess();
    if (text.hasSyntaxError()) {
      return List.of();
    }
    return TextLayout.of(text.getResource()).changes().stream()
        .filter(
            change ->
                request.getRegions().isEmpty()
                    || request.getRegions().stream()
                        .anyMatch(
                            region ->
                                change.offset() <= region.getOffset() + region.getLength()
                                    && region.getOffset() <= change.offset() + change.length()))
        .map(
            change ->
                text.getRewriter()
                    .createReplacement(change.offset(), change.length(), change.text()))
        .toList();
  }
}
