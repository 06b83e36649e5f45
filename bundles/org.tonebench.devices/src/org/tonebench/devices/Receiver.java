package org.tonebench.devices;

import java.util.List;
import org.tonebench.devices.sheet.Section;
import org.tonebench.model.finding.Finding;

/** One programmed pager or radio of a named make. */
public interface Receiver {
  ReceiverDevice device();

  List<Watch> watches();

  List<Finding> findings();

  List<Section> sheet();
}
