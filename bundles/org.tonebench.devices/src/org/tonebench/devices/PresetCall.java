package org.tonebench.devices;

import java.util.Optional;
import org.tonebench.model.finding.ModelPlace;

/**
 * Keys that send something which an encoder holds beside the pages of single addresses, such as a
 * fixed stack or a substitute.
 *
 * @param title what the installer calls it: "fixed stack 9"
 * @param place where it is written, if it has a place of its own
 */
public record PresetCall(String keys, String title, Optional<ModelPlace> place) {}
