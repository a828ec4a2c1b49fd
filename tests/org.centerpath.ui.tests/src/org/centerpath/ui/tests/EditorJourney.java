package org.centerpath.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.ProblemFiles;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.ProblemEntry;
import org.centerpath.ui.editor.internal.grid.Grid;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** What the tests of typing and pasting share: a lunch, whose least cost is 13, in the form editor. */
abstract class EditorJourney extends Journey {
    static final String PROBLEMS = "org.centerpath.ui.editor.problems";
    static final double TOLERANCE = 1e-6;

    /** Energy costs 1 a unit from bread and 1.75 from milk, so 13/3 of bread is best. */
    static final String LUNCH = """
            Minimize
             cost: 3 bread + 3.5 milk
            Subject To
             protein: 4 bread + 8 milk >= 10
             energy: 3 bread + 2 milk >= 13
            Bounds
             milk <= 1
            End
            """;

    ModelEditor openLunch(String name) throws ModelException {
        Path file = folder.resolve(name);
        ProblemFiles.FORMATS.write(
                ModelFiles.read("lunch.lp", LUNCH, ReadOptions.DEFAULT).problem(), file);
        return User.openForm(file);
    }

    static Text objective() {
        return User.visible(User.turnTo("Overview"), Text.class).get(0);
    }

    static List<String> constraints() {
        return User.column(User.grid("Constraints"), 1);
    }

    static List<String> variables() {
        return User.column(User.grid("Variables"), 0);
    }

    /** Pastes text in which commas stand for tabs and bars for line ends. */
    static void paste(Grid grid, String cells) {
        var clipboard = new Clipboard(grid.getDisplay());
        clipboard.setContents(
                new Object[] {cells.replace(',', '\t').replace('|', '\n')},
                new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        grid.paste();
    }

    static void press(Control control, int modifiers, int key) {
        var event = new Event();
        event.keyCode = key;
        event.character = key == SWT.CR ? SWT.CR : 0;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** The link in sight whose text starts like this, once there is one. */
    static Link link(String start) {
        Supplier<Optional<Link>> found = () -> User.visible(Workbench.window().getShell(), Link.class).stream()
                .filter(link -> link.getText().startsWith("<a>" + start))
                .findFirst();
        Workbench.await(() -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    static List<String> messages(ModelEditor editor) {
        return editor.problems().stream().map(ProblemEntry::message).toList();
    }
}
