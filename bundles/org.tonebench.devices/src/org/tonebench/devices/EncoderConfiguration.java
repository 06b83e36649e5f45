package org.tonebench.devices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.dip.DipPositions;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.memory.ProgramStyle;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Stack;
import org.tonebench.signal.air.Transmission;

/** All the settings of one encoder, whether derived from a system or read back from its files. */
public interface EncoderConfiguration {
  EncoderMake device();

  List<Finding> findings();

  /** Cheap enough to ask for every pager of a large system. */
  DialResult dialling(PagedAddress destination);

  /** The keys that send a stack's entries in this order on one key-up, if the make can. */
  default Optional<String> stackKeys(List<PagedAddress> entries) {
    return Optional.empty();
  }

  /** The same for a declared stack, which a make may give a button and a gap of its own. */
  default Optional<String> stackKeys(Stack stack, List<PagedAddress> entries) {
    return stackKeys(entries);
  }

  /**
   * The key-ups that keys cause, whole: the key-up delay, the pages with no message, gaps, repeats,
   * alerts, and the station ID as if it were due. The channel adds the guard. {@code check} reasons
   * about these, and {@code verify} listens to what the emulator sends for the same keys.
   *
   * @param keys from {@link #dialling}, {@link #stackKeys} or {@link #presetCalls}
   */
  List<Transmission> keyUps(String keys);

  /** What it can send beside the pages of single addresses and the stacks that are keyed. */
  default List<PresetCall> presetCalls() {
    return List.of();
  }

  /** Present where any pages that {@link #stackKeys} takes can be stacked on the spot. */
  default Optional<FreeStacking> freeStacking() {
    return Optional.empty();
  }

  /**
   * All that someone who has been told the unit's secrets keys for these keys of the directory,
   * which never holds one.
   */
  default String asDialled(String keys) {
    return keys;
  }

  /** Whether it sends data upside down, which makes up for a transmitter that turns it over. */
  default boolean invertsData() {
    return false;
  }

  /** Its values, where the make has a memory model. They must not be changed. */
  default Optional<MemoryImage> memory() {
    return Optional.empty();
  }

  /** The call that programs it, where the make's memory model has DTMF commands. */
  default Optional<KeyScript> script() {
    return memory()
        .filter(image -> image.map().model().getStyle() == ProgramStyle.DTMF)
        .map(KeyScript::of);
  }

  /** The text files that the installer works from, by file name. */
  Map<String, String> files();

  /**
   * The settings as a new model object with no name, channel or pages. Once it is printed, it
   * generates the same files again. It may refer to catalog entries that are in no file.
   */
  Encoder model();

  /** The pagers and stacks that its files name, where they name any. */
  default HeldTargets heldTargets() {
    return HeldTargets.NONE;
  }

  /** A unit that is set up as designed. The proof uses one that is set up from files instead. */
  default EncoderEmulator emulator() {
    return device().emulator(DeviceFiles.ofText(files()));
  }

  /** A value that is equal for two settings of this make if one unit can take either on site. */
  default Object builtAs() {
    Map<String, String> ordered = new HashMap<>(files());
    ordered.keySet().retainAll(device().factoryFiles());
    return ordered;
  }

  /** What to do to a unit of this make that is set up as {@code old}. */
  InstallerChanges changesFrom(EncoderConfiguration old);

  /** Its part of the installation sheet, but for the directory and the acceptance test. */
  List<SheetSection> sheet();

  /** The same on a known channel, whose bandwidth and guard decide the levels. */
  default List<SheetSection> sheet(Optional<Channel> channel) {
    return sheet();
  }

  /** What had to be assumed because the files that were read do not say it, a sentence each. */
  default List<String> assumptions() {
    return List.of();
  }

  /**
   * The changes to the encoder's text that move one DIP switch, numbered from 1.
   *
   * @throws Refusal if that would change nothing, or cannot be written
   */
  default List<TextEdit> flip(int number) {
    throw new Refusal(device().title() + " has no switches");
  }

  /** Its DIP switches, from which the picture is drawn; empty for a make that has none. */
  default Optional<DipPositions> switches() {
    return Optional.empty();
  }

  /** Where the encoder's text states what a field of {@link #switches} holds, if it does. */
  default Optional<ModelPlace> placeOf(DipField field) {
    return Optional.empty();
  }
}
