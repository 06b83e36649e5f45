package org.tonebench.ui.views.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.ide.form.ElementForm;
import org.tonebench.dsl.ide.form.FormField;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.ThemeChoice;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/**
 * A form for the declaration at the caret. Every view selects in the text, so it follows them too.
 */
public final class PropertiesView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    CurrentSystem.get()
        .followCaret(
            parent,
            () -> {
              if (CurrentSystem.get().isFresh()) {
                refresh();
              }
            });
    return new PropertiesContent(parent);
  }

  static Optional<Image> iconOf(List<TextDiagnostic> problems) {
    return problems.isEmpty()
        ? Optional.empty()
        : Optional.of(icon(problems.stream().anyMatch(TextDiagnostic::isError)));
  }

  private static Image icon(boolean error) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(error ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK);
  }

  /** A form, and the address under which a later text has its element. */
  private record PlacedForm(ElementForm form, URI focus, EClass type) {}

  private static final class PropertiesContent implements ViewContent<PlacedForm> {
    private final FormToolkit toolkit;
    private final CLabel title;
    private final ScrolledForm page;
    private final Composite foot;
    private final Label sign;
    private final Label message;
    private final Map<String, FieldRow> rows = new LinkedHashMap<>();
    private List<Object> outline = List.of();
    private Optional<PlacedForm> shown = Optional.empty();

    PropertiesContent(Composite parent) {
      toolkit = new FormToolkit(parent.getDisplay());
      parent.addListener(SWT.Dispose, event -> toolkit.dispose());
      title = WidgetLayouts.caption(WidgetLayouts.bar(parent, 1));
      title.setFont(JFaceResources.getBannerFont());
      page = toolkit.createScrolledForm(parent);
      WidgetLayouts.fill(page);
      GridLayoutFactory.swtDefaults().margins(6, 0).spacing(0, 2).applyTo(page.getBody());
      foot = WidgetLayouts.bar(parent, 2);
      sign = new Label(foot, SWT.NONE);
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).hint(16, 16).applyTo(sign);
      message = new Label(foot, SWT.WRAP);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(20, 2 * WidgetLayouts.lineHeight(message))
          .applyTo(message);
      ThemeChoice.follow(parent, () -> recolour(page));
    }

    @Override
    public BackgroundWork<PlacedForm> work() {
      Optional<CurrentSystem.CaretPlace> caret = CurrentSystem.get().caret();
      return (parsed, monitor) -> {
        EObject focus =
            caret
                .map(place -> ElementForm.elementAt(parsed, place.file(), place.offset()))
                .orElse(parsed.root());
        return new PlacedForm(
            ElementForm.of(parsed, focus), EcoreUtil.getURI(focus), focus.eClass());
      };
    }

    @Override
    public void show(PlacedForm next) {
      ElementForm form = next.form();
      boolean same = shown.map(PlacedForm::focus).equals(Optional.of(next.focus()));
      List<Object> nextOutline = new ArrayList<>();
      form.sections().forEach(section -> nextOutline.add(section.title()));
      form.fields()
          .forEach(field -> nextOutline.add(List.of(field.key(), field.label(), field.kind())));
      if (!nextOutline.equals(outline)) {
        outline = nextOutline;
        build(form, same);
      }
      shown = Optional.of(next);
      form.fields()
          .forEach(
              field ->
                  Optional.ofNullable(rows.get(field.key()))
                      .ifPresent(row -> row.show(field, same)));
      WidgetLayouts.say(title, form.title());
      say(
          form.problems().stream()
              .findFirst()
              .map(first -> UserNotices.sentence(first.message()))
              .orElse(form.help()),
          iconOf(form.problems()));
    }

    @Override
    public Control focus() {
      // A field that is out of sight would scroll the form away under the user's click.
      int top = page.toDisplay(0, 0).y;
      return rows.values().stream()
          .map(FieldRow::input)
          .filter(input -> input.toDisplay(0, 0).y >= top)
          .findFirst()
          .orElse(page);
    }

    private void build(ElementForm form, boolean same) {
      Optional<String> focused =
          rows.keySet().stream()
              .filter(key -> Objects.requireNonNull(rows.get(key)).input().isFocusControl())
              .findFirst();
      Point origin = same ? page.getOrigin() : new Point(0, 0);
      shown = Optional.empty();
      rows.clear();
      Stream.of(page.getBody().getChildren()).forEach(Control::dispose);
      for (ElementForm.FormSection part : form.sections()) {
        Section section =
            toolkit.createSection(
                page.getBody(),
                ExpandableComposite.EXPANDED
                    | (part.title().isEmpty()
                        ? ExpandableComposite.NO_TITLE
                        : ExpandableComposite.TWISTIE));
        section.setText(part.title());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
        var grid = new Composite(section, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(FieldRow.COLUMNS).spacing(6, 2).applyTo(grid);
        section.setClient(grid);
        for (FormField field : part.fields()) {
          var row = new FieldRow(grid, field, this::write, help -> say(help, Optional.empty()));
          row.input().addListener(SWT.FocusIn, event -> page.showControl(row.input()));
          rows.put(field.key(), row);
        }
      }
      recolour(page);
      page.reflow(true);
      page.setOrigin(origin);
      focused.map(rows::get).ifPresent(row -> row.input().setFocus());
    }

    /** The text may be newer than the form, so the field is looked up again in that text. */
    private boolean write(String key, String typed) {
      try {
        shown.ifPresent(
            form ->
                ViewEdits.edit(
                    edit ->
                        Optional.ofNullable(
                                edit.parsed()
                                    .resource()
                                    .getResourceSet()
                                    .getEObject(form.focus(), false))
                            .filter(focus -> focus.eClass() == form.type())
                            .flatMap(focus -> ElementForm.of(edit.parsed(), focus).field(key))
                            .orElseThrow(
                                () ->
                                    new Refusal(
                                        "nothing was changed, because the text has changed meanwhile"))
                            .writer()
                            .accept(edit, typed)));
        return true;
      } catch (Refusal refusal) {
        // The help of the next field to get the focus must not hide the reason.
        Runnable tell = () -> say(UserNotices.sentence(refusal.reason()), Optional.of(icon(true)));
        tell.run();
        foot.getDisplay().asyncExec(tell);
        return false;
      }
    }

    private void say(String text, Optional<Image> icon) {
      if (!foot.isDisposed()) {
        icon.ifPresentOrElse(sign::setImage, () -> sign.setImage(null));
        message.setText(text.replace("&", "&&"));
        message.setToolTipText(UserNotices.wrapped(message.getText()));
      }
    }

    /** The style sheets do not reach the controls of Eclipse Forms. */
    private static void recolour(Composite control) {
      control.setBackground(control.getShell().getBackground());
      if (control instanceof Section section) {
        section.setTitleBarForeground(ThemeColour.USED.on(control));
        section.setToggleColor(ThemeColour.USED.on(control));
      }
      for (Control child : control.getChildren()) {
        if (child instanceof Composite inner) {
          recolour(inner);
        }
      }
    }
  }
}
