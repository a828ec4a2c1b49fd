package org.centerpath.ui.results.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.centerpath.core.OptionSpec;
import org.centerpath.report.RunLabel;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for each declared option, with its help beside it. A field that is not valid says so in place of its help. */
public final class OptionForm {
    private static final int FIELD_WIDTH = 130;
    private static final int HELP_WIDTH = 200;
    private static final int PREFERRED_HEIGHT = 240;

    private final ScrolledComposite scroller;
    private final Composite body;
    private final String unset;
    private final Runnable onChange;
    private final List<Entry> entries = new ArrayList<>();
    private Function<Map<String, String>, Optional<String>> textCheck = settings -> Optional.empty();
    private Optional<String> textError = Optional.empty();

    private record Entry(OptionSpec spec, Supplier<String> text, Label help) {
        Optional<String> error() {
            try {
                spec.parse(text.get());
                return Optional.empty();
            } catch (IllegalArgumentException e) {
                return Optional.of(String.valueOf(e.getMessage()));
            }
        }

        /** Takes the objection to the form's options of free text, which a filled one of those shows. */
        void showHelp(Optional<String> textError) {
            boolean isText = spec.type() == OptionSpec.Type.TEXT && !text.get().isBlank();
            Optional<String> error = error().or(() -> isText ? textError : Optional.empty());
            help.setText(LegacyActionTools.escapeMnemonics(error.orElse(spec.help())));
            help.setFont(
                    error.isPresent() ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null);
        }
    }

    /** Takes the word that an optional field shows while it is empty, such as "automatic". */
    public OptionForm(Composite parent, String unset, Runnable onChange) {
        this.unset = unset;
        this.onChange = onChange;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        // GTK complains about a scroll bar that has no room, as it would before the first layout.
        scroller.setSize(HELP_WIDTH, PREFERRED_HEIGHT);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(10, 8)
                .extendedMargins(0, 12, 4, 4)
                .applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        // An overlay scroll bar would give no sign that more options follow.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    public Control control() {
        return scroller;
    }

    public void show(List<OptionSpec> specs, Map<String, String> settings) {
        show(specs, settings, typed -> Optional.empty());
    }

    /** Also takes what gives the objection to the options of free text, for which a declaration has no rule. */
    public void show(
            List<OptionSpec> specs,
            Map<String, String> settings,
            Function<Map<String, String>, Optional<String>> check) {
        textCheck = check;
        entries.clear();
        Arrays.stream(body.getChildren()).forEach(child -> child.dispose());
        for (OptionSpec spec : specs) {
            new Label(body, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(spec.key()));
            Supplier<String> text = field(spec, settings.getOrDefault(spec.key(), spec.defaultValue()));
            var help = new Label(body, SWT.WRAP);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(HELP_WIDTH, SWT.DEFAULT)
                    .applyTo(help);
            entries.add(new Entry(spec, text, help));
        }
        updateHelp();
    }

    /** The fields that differ from their defaults. */
    public Map<String, String> settings() {
        var settings = new LinkedHashMap<String, String>();
        for (Entry entry : entries) {
            settings.put(entry.spec().key(), entry.text().get().strip());
        }
        return RunLabel.of("", entries.stream().map(entry -> entry.spec()).toList(), settings)
                .options();
    }

    public Optional<String> error() {
        return entries.stream()
                .flatMap(entry -> entry.error().stream())
                .findFirst()
                .or(() -> textError);
    }

    private Supplier<String> field(OptionSpec spec, String value) {
        switch (spec.type()) {
            case BOOLEAN -> {
                var box = new Button(body, SWT.CHECK);
                box.setSelection(isOn(spec, value));
                watch(box, SWT.Selection, spec);
                return () -> box.getSelection() ? "on" : "off";
            }
            case CHOICE -> {
                var list = new Combo(body, SWT.READ_ONLY);
                list.setItems(spec.choices().toArray(String[]::new));
                list.select(spec.choices().indexOf(value));
                watch(list, SWT.Selection, spec);
                return list::getText;
            }
            default -> {
                var text = new Text(body, SWT.BORDER);
                text.setText(value);
                text.setMessage(spec.defaultValue().isEmpty() ? unset : "");
                watch(text, SWT.Modify, spec);
                return text::getText;
            }
        }
    }

    private static boolean isOn(OptionSpec spec, String value) {
        try {
            return "on".equals(spec.parse(value));
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private void watch(Control field, int eventType, OptionSpec spec) {
        GridDataFactory.swtDefaults()
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(field);
        field.setToolTipText("Takes " + spec.domain()
                + (spec.defaultValue().isEmpty() ? "." : ". The default is " + spec.defaultValue() + "."));
        field.addListener(eventType, event -> {
            updateHelp();
            onChange.run();
        });
    }

    private void updateHelp() {
        textError = textCheck.apply(settings());
        entries.forEach(entry -> entry.showHelp(textError));
        fit();
    }

    private void fit() {
        int width = scroller.getClientArea().width;
        scroller.setMinHeight(width > 0 ? body.computeSize(width, SWT.DEFAULT).y : PREFERRED_HEIGHT);
        body.layout(true);
    }
}
