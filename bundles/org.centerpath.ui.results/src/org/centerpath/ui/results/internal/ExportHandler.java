package org.centerpath.ui.results.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.io.AtomicFiles;
import org.centerpath.report.Attempt;
import org.centerpath.report.Reports;
import org.centerpath.report.SolutionFormat;
import org.centerpath.report.TableFiles;
import org.centerpath.ui.results.ExportWarning;
import org.centerpath.ui.results.FileDialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Export: the selected run's solution, log or report, or the report that compares the ticked runs. */
public final class ExportHandler extends AbstractHandler implements IExecutableExtension {
    /** The command parameter that names the file. Without it, the user is asked. */
    private static final String FILE = "file";

    private Product product = Product.REPORT;

    private enum Product {
        SOLUTION("Export Solution", "xlsx", "csv", "json"),
        LOG("Export Convergence Table", "csv", "xlsx"),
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
        var warning = new ExportWarning(product == Product.COMPARISON ? runs.compared() : List.of(run));
        if (!warning.confirm(HandlerUtil.getActiveShell(event), product.title)) {
            return null;
        }
        String model = run.setup().model();
        String name = model.replaceFirst("\\..*", "") + "-" + product.name().toLowerCase(Locale.ROOT);
        Optional.ofNullable(event.getParameter(FILE))
                .map(given -> Path.of(given))
                .or(() -> FileDialogs.save(HandlerUtil.getActiveShell(event), product.title, name, product.extensions))
                .ifPresent(
                        file -> FileDialogs.write(file, content(file.toString(), model, attempt, compared, warning)));
        return null;
    }

    private AtomicFiles.Content<IOException> content(
            String file, String model, Attempt attempt, List<Attempt> compared, ExportWarning warning) {
        return switch (product) {
            case SOLUTION ->
                out -> SolutionFormat.of(file)
                        .orElse(SolutionFormat.JSON)
                        .write(attempt.result(), attempt.trace().label(), out);
            case LOG -> out -> TableFiles.write(attempt.trace().table(), file, out);
            case REPORT ->
                out -> Reports.of(warning.mark(model), attempt, warning::addTo).write(out);
            case COMPARISON ->
                out -> warning.addTo(Reports.comparing(warning.mark(model), compared))
                        .write(out);
        };
    }
}
