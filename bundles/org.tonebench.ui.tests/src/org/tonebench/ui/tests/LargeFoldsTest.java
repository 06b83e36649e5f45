package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;

@ExtendWith(WorkbenchDriver.class)
class LargeFoldsTest {
  private static final int PAGERS = 220;

  @TempDir Path folder;

  @Test
  void foldsNearTheWindowAndKeepsTheClosedOnes() throws Exception {
    String text =
        IntStream.range(0, PAGERS)
            .mapToObj(at -> "pager P" + at + " {\n  pocsag " + (100_000 + at) + "\n}\n")
            .collect(Collectors.joining());
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("large.paging"), text);
    WorkbenchDriver.analysed(editor);
    List<Integer> near = foldOffsets(editor);
    assertTrue(near.contains(0) && near.size() < PAGERS / 2, near::toString);

    int last = text.lastIndexOf("pager");
    editor.selectAndReveal(last, 0);
    editor.document().replace(last + "pager ".length(), 1, "Q");
    WorkbenchDriver.analysed(editor);
    assertTrue(foldOffsets(editor).contains(last));

    WorkbenchDriver.execute("org.tonebench.ui.foldAll");
    assertEquals(PAGERS + 1, editor.viewer().getTextWidget().getLineCount(), 1);
    editor.document().replace("pager ".length(), 1, "Q");
    WorkbenchDriver.analysed(editor);
    assertEquals(PAGERS + 1, editor.viewer().getTextWidget().getLineCount(), 1);
  }

  private static List<Integer> foldOffsets(PagingEditor editor) {
    ProjectionAnnotationModel model = editor.viewer().getProjectionAnnotationModel();
    List<Integer> offsets = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(fold -> offsets.add(model.getPosition(fold).getOffset()));
    return offsets;
  }
}
