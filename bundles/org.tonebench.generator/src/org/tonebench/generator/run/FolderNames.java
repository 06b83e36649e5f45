package org.tonebench.generator.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tonebench.analysis.ResolvedSystem;

/** Each encoder's folder: its name, made safe on every system and distinct from the others. */
public final class FolderNames {
  private static final int LONGEST = 60;
  private static final Pattern RESERVED =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?|.*\\.(html|pdf|jar|txt|csv)|");

  private final Map<String, String> folders = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  public FolderNames(ResolvedSystem resolved) {
    resolved.encoders().forEach(configured -> of(configured.name()));
  }

  public String of(String encoder) {
    return folders.computeIfAbsent(encoder, this::unused);
  }

  private String unused(String encoder) {
    String safe =
        encoder
            .codePoints()
            .limit(LONGEST)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString()
            .replaceAll("[\\p{Cc}/\\\\:*?\"<>|]|^[. ]|[. ]$", "_")
            .replace("..", "__");
    if (RESERVED.matcher(safe).matches()) {
      safe = safe.replace('.', '_') + "_";
    }
    String folder = safe;
    for (int n = 2; !taken.add(folder.toLowerCase(Locale.ROOT)); n++) {
      folder = safe + "-" + n;
    }
    return folder;
  }
}
