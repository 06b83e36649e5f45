package org.tonebench.analysis.repair;

import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;

/** A system whose text a repair can try changes on. Nothing here touches a file. */
public interface EditableSystem {
  ResolvedSystem resolved();

  /** The system read anew with edits made to any of its files; empty if it would not parse. */
  Optional<EditableSystem> edited(List<TextEdit> edits);

  /** What is written at a place, without comments. */
  String textAt(ModelPlace place);
}
