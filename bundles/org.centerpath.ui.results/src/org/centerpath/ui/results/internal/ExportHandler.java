package org.centerpath.ui.results.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.io.AtomicFiles;
import org.centerpath.io.ModelException;
import org.centerpath.report.Attempt;
import org.centerpath.report.Reports;
import org.centerpath.report.SolutionFormat;
import org.centerpath.report.TableFiles;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.ExportWarning;
import org.centerpath.ui.results.FileDialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Export: the selected run's solution, log, iterates or report, or the report that compares the ticked runs. */
public final class ExportHandler extends AbstractHandler implements IExecutableExtension {
    /** The command parameter that names the file. Without it, the user is asked. */
    private static final String FILE = "file";

    private Product product = Product.REPORT;

    private enum Product {
        SOLUTION("Export Solution", "xlsx", "csv", "json"),
        LOG("Export Convergence Table", "csv", "xlsx"),
        ITERATES("Export Iterates", "csv"),
        REPORT("Export Report", "html"),
        COMPARISON("Export Comparison Report", "html");

        private final String title;
        private final String[] extensions;

        Product(String title, String... extensions) {
            this.title = title;
            this.extensions = extensions;
        }
    }

    @Override
    @NonNullByDefault({})
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        product = Product.valueOf(String.valueOf(data));
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        RunList runs = ResultsContext.get().runs();
        setBaseEnabled(runs.selected().flatMap(run -> run.attempt()).isPresent()
                && (product != Product.COMPARISON || runs.comparedAttempts().size() > 1));
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        RunList runs = ResultsContext.get().runs();
        RunEntry run = runs.selected().orElseThrow();
        Attempt attempt = run.attempt().orElseThrow();
        List<Attempt> compared = runs.comparedAttempts();
        if (product == Product.ITERATES && run.start().isEmpty()) {
            refuseIterates("A saved run does not keep its start. Solve the model again, and export the new run.");
            return null;
        }
        var warning = new ExportWarning(product == Product.COMPARISON ? runs.compared() : List.of(run));
        if (!warning.confirm(HandlerUtil.getActiveShell(event), product.title)) {
            return null;
        }
        String model = run.setup().model();
        String name = model.replaceFirst("\\..*", "") + "-" + product.name().toLowerCase(Locale.ROOT);
        Optional.ofNullable(event.getParameter(FILE))
                .map(given -> Path.of(given))
                .or(() -> FileDialogs.save(HandlerUtil.getActiveShell(event), product.title, name, product.extensions))
                .ifPresent(file -> write(file, run, attempt, compared, warning));
        return null;
    }

    private void write(Path file, RunEntry run, Attempt attempt, List<Attempt> compared, ExportWarning warning) {
        String name = file.toString();
        String title = warning.mark(run.setup().model());
        switch (product) {
            case SOLUTION ->
                FileDialogs.write(
                        file,
                        out -> SolutionFormat.of(name)
                                .orElse(SolutionFormat.JSON)
                                .write(attempt.result(), attempt.trace().label(), out));
            case LOG ->
                FileDialogs.write(file, out -> TableFiles.write(attempt.trace().table(), name, out));
            case ITERATES -> writeIterates(file, run, attempt);
            case REPORT ->
                FileDialogs.write(
                        file, out -> Reports.of(title, attempt, warning::addTo).write(out));
            case COMPARISON ->
                FileDialogs.write(
                        file,
                        out -> warning.addTo(Reports.comparing(title, compared)).write(out));
        }
    }

    /** This takes as long as the solve did, so the workbench's progress controls show it and can stop it. */
    private static void writeIterates(Path file, RunEntry run, Attempt attempt) {
        SolveRequest request = run.start()
                .orElseThrow()
                .apply(run.choice().request().withThreads(run.request().threads()));
        BackgroundJob.visible(ExportHandler::refuseIterates).start("Writing " + file.getFileName(), cancellation -> {
            try {
                AtomicFiles.write(file, out -> IterateReplay.write(attempt, request, cancellation, out));
                return () -> {};
            } catch (IOException e) {
                return () -> refuseIterates(String.valueOf(
                        ModelException.unwritable(file.toString(), e).getMessage()));
            }
        });
    }

    private static void refuseIterates(String reason) {
        MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                Product.ITERATES.title,
                LegacyActionTools.escapeMnemonics("The iterates were not written. " + reason));
    }
}
