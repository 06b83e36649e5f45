package org.tonebench.ui.recovery;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.ui.FileQuestion;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.editor.OpenEditors;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.files.FileDocuments;
import org.tonebench.ui.files.FileInput;

/** Offers the typing that an earlier run left unsaved. */
public final class RecoveryOffer {
  private record LeftCopy(Path copy, KeptText kept, Optional<String> onDisk) {
    FileQuestion.ListedFile listed() {
      String time =
          DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
              .format(
                  Instant.ofEpochMilli(copy.toFile().lastModified())
                      .atZone(ZoneId.systemDefault()));
      return new FileQuestion.ListedFile(
          kept.file(),
          "Typed "
              + time
              + "."
              + onDisk
                  .map(
                      text ->
                          text.hashCode() == kept.savedHash()
                              ? ""
                              : " The file has been changed since; Undo shows it as it is now.")
                  .orElse(
                      " The file is gone, so the text will open as a new file in the workspace."));
    }
  }

  private RecoveryOffer() {}

  /** Does nothing where nothing was left. A copy stays until it is restored or discarded. */
  public static void make() {
    List<LeftCopy> left = new ArrayList<>();
    Stream.ofNullable(TypingKeeper.folder().toFile().listFiles())
        .flatMap(Stream::of)
        .sorted(Comparator.comparingLong(File::lastModified))
        .map(File::toPath)
        .filter(
            copy ->
                copy.toString().endsWith(TypingKeeper.EXTENSION)
                    && !TypingKeeper.INSTANCE.owns(copy))
        .forEach(
            copy ->
                KeptText.read(copy)
                    .ifPresent(
                        kept ->
                            left.add(
                                new LeftCopy(
                                    copy, kept, TextAnalyser.textOf(kept.file(), Map.of())))));
    left.removeIf(
        one -> one.onDisk().equals(Optional.of(one.kept().text())) && one.copy().toFile().delete());
    if (left.isEmpty()) {
      return;
    }
    var question =
        new FileQuestion(
            "Unsaved Typing",
            "Tonebench ended before this typing was saved. Restore puts it back into the editor, and changes no file until you save.",
            left.stream().map(LeftCopy::listed).toList(),
            "&Restore",
            "&Discard",
            "Ask at the &Next Start");
    int answer = question.open();
    for (int i = 0; i < left.size(); i++) {
      LeftCopy one = left.get(i);
      if (question.isTicked(i) && (answer == 1 || answer == 0 && restore(one))) {
        one.copy().toFile().delete();
      }
    }
  }

  /** Whether the text is now safe without its old copy. */
  private static boolean restore(LeftCopy left) {
    KeptText kept = left.kept();
    try {
      // Two runs may have left typing for one file, and the second must not replace the first.
      if (left.onDisk().isEmpty()
          || FileDocuments.INSTANCE.changed().contains(new FileInput(kept.file()))) {
        Path file =
            Stream.iterate(1, number -> number + 1)
                .map(
                    number ->
                        TypingKeeper.folder()
                            .resolveSibling("restored")
                            .resolve(number + "-" + kept.file().getFileName()))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
        WholeFiles.write(file, FileContent.of(kept.text()));
        OpenEditors.get().open(file);
        return true;
      }
      Optional<PagingEditor> editor = OpenEditors.get().open(kept.file(), true);
      editor.ifPresent(
          open ->
              open.apply(
                  new TextFix(
                      "Restore",
                      List.of(
                          new TextFix.TextChange(0, open.document().getLength(), kept.text())))));
      return editor.isPresent() && TypingKeeper.INSTANCE.keepNow();
    } catch (Refusal refusal) {
      UserNotices.refuse(refusal.reason());
      return false;
    }
  }
}
