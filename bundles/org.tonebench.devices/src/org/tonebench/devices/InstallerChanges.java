package org.tonebench.devices;

import java.util.List;
import java.util.Map;

/**
 * The least that an installer must do; both parts are empty where nothing changes.
 *
 * @param summary one line for each change
 * @param files under the names of {@link EncoderConfiguration#files}, with only what is to be
 *     flipped or keyed
 */
public record InstallerChanges(List<String> summary, Map<String, String> files) {}
