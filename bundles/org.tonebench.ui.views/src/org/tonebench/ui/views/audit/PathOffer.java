package org.tonebench.ui.views.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.audit.path.PathProposal;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.ChannelPath;
import org.tonebench.ui.views.host.ViewEdits;

/**
 * A measured path as an edit of its channel. A written setting that was not measured stays, since a
 * recording says nothing of the tones that it does not hold.
 */
record PathOffer(Channel channel, SuggestedFix fix) {
  /** Empty where there is nothing to write, no channel to write it in, or it is written already. */
  static Optional<PathOffer> of(PathProposal proposal) {
    if (proposal.channel().isEmpty() || proposal.text().isEmpty()) {
      return Optional.empty();
    }
    Channel channel = proposal.channel().get();
    String text = proposal.text().get();
    List<TextEdit> edits =
        channel.getPath() == null
            ? List.of(new TextEdit.InsertInside(channel, text))
            : merged(channel.getPath(), proposal);
    return edits.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PathOffer(
                channel, new SuggestedFix("Write " + text + " into " + channel.getName(), edits)));
  }

  void apply() {
    ViewEdits.apply(channel, fix);
  }

  private static List<TextEdit> merged(ChannelPath written, PathProposal proposal) {
    List<TextEdit> edits = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (PathProposal.PathSetting setting : proposal.settings()) {
      var place = ModelPlace.of(written, setting.feature());
      if (!written.eIsSet(setting.feature())) {
        if (!setting.isUsual()) {
          added.add(setting.text());
        }
      } else if (!NodeModelUtils.getTokenText(TextPlaces.marked(place)).equals(setting.value())) {
        edits.add(new TextEdit.Replace(place, setting.value()));
      }
    }
    if (!added.isEmpty()) {
      edits.add(new TextEdit.InsertInside(written, String.join(" ", added)));
    }
    return edits;
  }
}
