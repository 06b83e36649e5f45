package org.tonebench.base.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.tonebench.base.Refusal;

/** Turns the operating system's file errors into short messages. */
public final class FileFaults {
  private FileFaults() {}

  public static Refusal reading(Path file, IOException fault) {
    return new Refusal(
        "cannot read " + file + ": " + (Files.isDirectory(file) ? "it is a folder" : cause(fault)),
        fault);
  }

  public static Refusal writing(Path file, IOException fault) {
    return new Refusal("cannot write " + file + ": " + cause(fault), fault);
  }

  private static String cause(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof java.nio.file.FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
  }
}
