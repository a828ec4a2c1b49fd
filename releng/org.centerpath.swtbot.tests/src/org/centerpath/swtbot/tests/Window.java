package org.centerpath.swtbot.tests;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.eclipse.swtbot.swt.finder.matchers.WidgetMatcherFactory.widgetOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.centerpath.ui.editor.ModelEditors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEditor;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.waits.Conditions;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotCombo;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The main window, with its parts found by the words that a user sees. */
final class Window {
    private final SWTWorkbenchBot bot = new SWTWorkbenchBot();
    private final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    private final SWTBotShell shell = new SWTBotShell(syncExec(window::getShell));

    /** Dismisses every dialog, closes every editor unsaved and removes every run. */
    void clear() {
        bot.closeAllShells();
        syncExec(() -> window.getActivePage().closeAllEditors(false));
        if (!runs("run").isEmpty()) {
            SWTBotTable table = view("Runs").table();
            table.select(IntStream.range(0, table.rowCount()).toArray());
            table.contextMenu("Remove").click();
            expect(List.of(), () -> runs("run"));
        }
    }

    /** Does what File > Open does after its native dialog, which SWTBot cannot reach. */
    SWTBotEditor open(Path file) {
        syncExec(() -> {
            ModelEditors.open(window.getActivePage(), file);
        });
        return editor(file.getFileName().toString());
    }

    SWTBotEditor editor(String title) {
        return bot.editorByTitle(title);
    }

    /** Brings a view to the front. */
    SWTBot view(String title) {
        SWTBotView view = bot.viewByPartName(title);
        view.show();
        return view.bot();
    }

    void menu(String... path) {
        shell.menu().menu(path).click();
    }

    SWTBotShell dialog(String title) {
        return bot.shell(title);
    }

    void dismiss(SWTBotShell dialog, String button) {
        dialog.bot().button(button).click();
        bot.waitUntil(Conditions.shellCloses(dialog));
    }

    /** The list of solvers, which is the only list on a toolbar. */
    SWTBotCombo chooser() {
        List<? extends Combo> lists = shell.bot().widgets(widgetOfType(Combo.class));
        return new SWTBotCombo(syncExec(() -> lists.stream()
                .filter(list -> list.getParent().getParent().getParent() instanceof ToolBar)
                .findFirst()
                .orElseThrow()));
    }

    /** Presses Solve, and returns the line above the convergence table once the new run has ended. */
    String solve() {
        List<String> before = runs("run");
        shell.bot().toolbarButton("Solve").click();
        String run = await(() -> runs("run"), all -> all.size() > before.size()).stream()
                .filter(label -> !before.contains(label))
                .findFirst()
                .orElseThrow();
        SWTBot convergence = view("Convergence");
        String headline =
                await(() -> convergence.label().getText(), text -> text.startsWith(run) && !text.endsWith("…"));
        return headline.substring(headline.indexOf(' ') + 1);
    }

    /** The cells under a heading of the Runs view, which shows no table until there is a run. */
    List<String> runs(String heading) {
        boolean isEmpty =
                view("Runs").getFinder().findControls(widgetOfType(Table.class)).isEmpty();
        return isEmpty ? List.of() : column("Runs", heading);
    }

    List<String> headings(String view) {
        return view(view).table().columns();
    }

    List<String> column(String view, String heading) {
        SWTBotTable table = view(view).table();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, heading))
                .toList();
    }

    double[] numbers(String view, String heading) {
        return column(view, heading).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** Asserts what the window comes to show, since views catch up in their own time. */
    <T> void expect(T expected, Supplier<T> shown) {
        await(shown, expected::equals);
    }

    /** Returns what the window shows, once that is as wanted. */
    <T> T await(Supplier<T> shown, Predicate<T> isWanted) {
        var latest = new AtomicReference<T>();
        bot.waitUntil(new DefaultCondition() {
            @Override
            public boolean test() {
                latest.set(shown.get());
                return isWanted.test(latest.get());
            }

            @Override
            public String getFailureMessage() {
                return "The window still shows " + shown.get();
            }
        });
        return latest.get();
    }
}
