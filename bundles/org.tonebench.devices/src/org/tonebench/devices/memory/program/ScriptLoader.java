package org.tonebench.devices.memory.program;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.memory.CommandAction;

/**
 * Keys a script into a unit from the factory, for a make whose way in is at most an access code.
 */
public final class ScriptLoader {
  private final MemoryImage image;
  private Optional<ProgramSession> session = Optional.empty();
  private String opening = "";

  private ScriptLoader(MemoryMap map) {
    image = new MemoryImage(map);
  }

  /** The memory that a script's text leaves; a fault is refused with its line. */
  public static MemoryImage read(MemoryMap map, String text, String file) {
    return read(map, KeyBurst.linesOf(text, file), file);
  }

  /** The same for the keys of a script or of a recording. */
  public static MemoryImage read(MemoryMap map, List<KeyBurst> script, String file) {
    if (script.isEmpty()) {
      throw new Refusal(file + " holds no keys");
    }
    var loader = new ScriptLoader(map);
    for (int at = 0; at < script.size(); at++) {
      KeyBurst burst = script.get(at);
      burst.keys().chars().forEach(key -> loader.press((char) key, burst));
      String left = loader.opening + loader.session.map(ProgramSession::typed).orElse("");
      if (!left.isEmpty() && (burst.line() || at == script.size() - 1)) {
        throw burst.refusal("the keys " + left + " are not a whole command");
      }
    }
    return loader.image;
  }

  private void press(char key, KeyBurst burst) {
    if (session.isEmpty()) {
      String access = KeyScript.accessKeys(image).orElse("");
      if (!access.isEmpty()) {
        open(key, access, burst);
        return;
      }
      session = Optional.of(new ProgramSession(image));
    }
    KeyReply reply = session.orElseThrow().press(key);
    if (reply instanceof KeyReply.KeyRejected rejected) {
      throw burst.refusal(rejected.reason());
    }
    if (reply instanceof KeyReply.KeyAccepted accepted
        && accepted.keyed().command().getAction() == CommandAction.EXIT) {
      session = Optional.empty();
    }
  }

  private void open(char key, String access, KeyBurst burst) {
    opening += key;
    if (!access.startsWith(opening)) {
      throw burst.refusal(
          "the unit is not in program mode, and these keys are not its access code");
    }
    if (opening.equals(access)) {
      opening = "";
      session = Optional.of(new ProgramSession(image));
    }
  }
}
