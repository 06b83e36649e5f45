package org.tonebench.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;

/** Asks what to do with some files. Each is named in full, and one of several can be unticked. */
public final class FileQuestion extends MessageDialog {
  private static final int TALLEST = 320;

  /** A file, and anything more that the user should know about it. */
  public record ListedFile(Path file, String remark) {}

  private final List<ListedFile> files;
  private final List<Integer> ticked;

  /** {@link #open} returns the index of the button, or -1 if the dialog was closed. */
  public FileQuestion(String title, String question, List<ListedFile> files, String... buttons) {
    super(
        PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell(),
        title,
        null,
        question,
        QUESTION,
        0,
        buttons);
    this.files = files;
    ticked = new ArrayList<>(IntStream.range(0, files.size()).boxed().toList());
  }

  public boolean isTicked(int file) {
    return ticked.contains(file);
  }

  @Override
  @NonNullByDefault({})
  protected Control createCustomArea(Composite parent) {
    var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    var list = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(list);
    int width = convertWidthInCharsToPixels(70);
    var wrapped = new WrappedText(list);
    for (int i = 0; i < files.size(); i++) {
      ListedFile listed = files.get(i);
      name(list, i, String.valueOf(listed.file().getFileName()).replace("&", "&&"));
      var folder = new Label(list, SWT.NONE);
      folder.setText(
          Stream.of("In " + RecentFiles.folderOf(listed.file()), listed.remark())
              .filter(line -> !line.isEmpty())
              .flatMap(line -> wrapped.lines(line, width - 50).stream())
              .collect(Collectors.joining("\n"))
              .replace("&", "&&"));
      GridDataFactory.swtDefaults().indent(24, 0).applyTo(folder);
    }
    list.pack();
    scroller.setContent(list);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Math.max(width, list.getSize().x), Math.min(TALLEST, list.getSize().y))
        .applyTo(scroller);
    return scroller;
  }

  @Override
  protected boolean customShouldTakeFocus() {
    return false;
  }

  private void name(Composite list, int index, String name) {
    if (files.size() == 1) {
      new Label(list, SWT.NONE).setText(name);
      return;
    }
    var tick = new Button(list, SWT.CHECK);
    tick.setText(name);
    tick.setSelection(true);
    tick.addListener(
        SWT.Selection,
        event -> {
          ticked.removeIf(other -> other == index);
          if (tick.getSelection()) {
            ticked.add(index);
          }
        });
  }
}
