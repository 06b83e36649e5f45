package org.tonebench.ui.views.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Offers choices under a text field while the user types. */
public final class TextCompletion {
  private static final int MOST = 200;

  private final Text text;
  private final boolean list;
  private final Function<String, List<String>> choices;
  private final ChoiceList adapter;

  /**
   * Adds completion to a field.
   *
   * @param list whether it holds several values, of which the last is completed
   * @param done runs when the user has taken a whole value
   */
  public TextCompletion(
      Text text, boolean list, Function<String, List<String>> choices, Runnable done) {
    this.text = text;
    this.list = list;
    this.choices = choices;
    // The platform's list would take the focus at Tab, where the user wants the next field.
    text.addListener(SWT.Traverse, this::closeAtTab);
    adapter = new ChoiceList();
    adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
    adapter.addContentProposalListener(
        (IContentProposalListener)
            taken -> {
              boolean same = taken.getContent().equals(text.getText());
              text.setText(taken.getContent());
              text.setSelection(text.getCharCount());
              if (!same && taken.getContent().endsWith(" ")) {
                text.getDisplay().asyncExec(this::open);
              } else if (same || !list) {
                done.run();
              }
            });
  }

  public boolean isOpen() {
    return adapter.isProposalPopupOpen();
  }

  public void open() {
    if (!text.isDisposed()) {
      adapter.openProposalPopup();
    }
  }

  private void closeAtTab(Event event) {
    if (event.keyCode == SWT.TAB) {
      adapter.close();
    }
  }

  private final class ChoiceList extends ContentProposalAdapter {
    ChoiceList() {
      super(text, new TextContentAdapter(), (typed, caret) -> proposals(), null, null);
    }

    void close() {
      closeProposalPopup();
    }
  }

  /** What is typed comes first, so that Enter alone never takes something else. */
  private IContentProposal[] proposals() {
    String whole = text.getText();
    int comma = list ? whole.lastIndexOf(',') + 1 : 0;
    String head = comma == 0 ? "" : whole.substring(0, comma) + " ";
    String typed = whole.substring(comma).stripLeading();
    List<String> offered =
        choices.apply(typed).stream().filter(choice -> !choice.equals(typed)).limit(MOST).toList();
    return offered.isEmpty()
        ? new IContentProposal[0]
        : Stream.concat(
                Stream.of(new ContentProposal(whole, typed.isEmpty() ? " " : typed, null)),
                offered.stream().map(choice -> new ContentProposal(head + choice, choice, null)))
            .toArray(IContentProposal[]::new);
  }
}
