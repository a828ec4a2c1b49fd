package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.centerpath.report.Axis;
import org.centerpath.report.ConvergenceChart.Against;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Trace;
import org.centerpath.report.convergence.Quantity;
import org.centerpath.report.convergence.QuantityChart;
import org.centerpath.report.plot.Figure;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;

/** The widgets of the Chart view: the quantity and the scale of each axis, and the chart. */
final class QuantityPane implements ResultView.Content {
    private static final String SUMMARY = "Gap, residuals and μ of the selected run";
    private static final String NO_VALUES = "These runs have no value of this quantity to plot. "
            + "A logarithmic axis leaves out zero and negative values.";
    private static final String LOG = "log";
    private static final String LINEAR = "linear";

    private final Combo quantities;
    private final Combo scales;
    private final Combo abscissae;
    private final ChartPane pane;
    private final ChangeDetector problemChanges = new ChangeDetector();
    private final ChangeDetector quantityChanges = new ChangeDetector();
    private final ChangeDetector chartChanges = new ChangeDetector();
    /** The quantities in the list, which ends with the summary. */
    private List<Quantity> offered = List.of();
    /** The item that the user chose, which holds whenever the list has it. */
    private String chosen = "";
    /** The vertical scale that the user chose for the quantity on show. */
    private Optional<Boolean> isLogUp = Optional.empty();

    QuantityPane(Composite parent, IWorkbenchPartSite site) {
        Composite bar = ResultView.bar(parent, 4);
        quantities = Widgets.stretch(ResultView.choice(bar, Stream.of(SUMMARY)));
        quantities.addListener(SWT.Selection, event -> chosen = quantities.getText());
        scales = ResultView.choice(bar, Stream.of(LOG, LINEAR));
        scales.setToolTipText("The scale of the vertical axis");
        scales.addListener(SWT.Selection, event -> isLogUp = Optional.of(LOG.equals(scales.getText())));
        Widgets.label(bar, "against");
        abscissae = ResultView.choice(
                bar, Stream.of(Against.values()).flatMap(axis -> Stream.of(axis.label(), LOG + " " + axis.label())));
        abscissae.setToolTipText("The horizontal axis. A logarithmic one leaves out iteration 0.");
        pane = new ChartPane(parent, site);
        pane.onClick(hit -> MarkedIteration.follow(hit, site.getPage()));
        pane.onDrawn(chart -> {
            boolean isLog = isLogUp.orElse(chart.y().scale() == Axis.Scale.LOGARITHMIC);
            select(scales, scales.indexOf(isLog ? LOG : LINEAR));
        });
    }

    @Override
    public Optional<String> refresh(RunList runs) {
        if (runs.selected().isEmpty()) {
            return Optional.of("The convergence of the ticked runs is overlaid here.\n" + ResultView.NO_RUN);
        }
        RunEntry run = runs.selected().get();
        List<RunEntry> iterated = runs.compared().stream()
                .filter(other -> RunState.of(other) == RunState.ITERATED)
                .toList();
        if (iterated.isEmpty()) {
            return Optional.of(RunState.describe(run));
        }
        if (problemChanges.update(run.fingerprint())) {
            pane.resetZoom();
        }
        draw(run, traces(iterated), offer(iterated));
        return Optional.empty();
    }

    /** Lists the quantities of these runs, and gives the one to show, or nothing for the summary. */
    private Optional<Quantity> offer(List<RunEntry> runs) {
        List<ConvergenceTable> tables =
                traces(runs).stream().map(trace -> trace.table()).toList();
        List<Quantity> available = Quantity.of(tables);
        if (!available.equals(offered)) {
            offered = available;
            quantities.setItems(Stream.concat(Quantity.names(offered).stream(), Stream.of(SUMMARY))
                    .toArray(String[]::new));
        }
        int index = quantities.indexOf(chosen);
        if (index < 0) {
            index = Math.max(0, offered.indexOf(theoremQuantity(runs).orElseGet(() -> Quantity.progress(tables))));
        }
        select(quantities, index);
        Optional<Quantity> quantity = index < offered.size() ? Optional.of(offered.get(index)) : Optional.empty();
        if (quantityChanges.update(quantity)) {
            isLogUp = Optional.empty();
            quantities.setToolTipText(quantity.map(shown -> shown.help()).orElse(SUMMARY));
        }
        return quantity;
    }

    /** What the theorem bounds, for the newest of these runs that is in paper mode and declares a bound. */
    private static Optional<Quantity> theoremQuantity(List<RunEntry> oldestFirst) {
        return oldestFirst.stream()
                .filter(run -> "paper".equals(run.setup().settings().get("mode")))
                .flatMap(run -> run.trace().flatMap(trace -> Quantity.bounded(trace.table())).stream())
                .reduce((older, newer) -> newer);
    }

    private void draw(RunEntry run, List<Trace> traces, Optional<Quantity> quantity) {
        int abscissa = abscissae.getSelectionIndex();
        var charts = new QuantityChart(Against.values()[abscissa / 2], abscissa % 2 == 1, isLogUp);
        List<Integer> rows = traces.stream().map(trace -> trace.table().rows()).toList();
        if (!chartChanges.update(run, RunState.of(run), traces, rows, quantity, charts, MarkedIteration.of(run))) {
            return;
        }
        Optional<Trace> selected = run.trace();
        Supplier<Figure> figure = () -> Figure.of(quantity.map(shown -> charts.overlay(traces, shown))
                .or(() -> selected.map(charts::summary))
                .orElseGet(() -> charts.overlay(List.of(), Quantity.Standard.ABSOLUTE_GAP)));
        pane.showFigure(MarkedIteration.ringed(figure, run), quantity.isPresent() ? NO_VALUES : RunState.describe(run));
    }

    /** Leaves a list alone if it has the right item, since the user may have it open during a solve. */
    private static void select(Combo list, int index) {
        if (list.getSelectionIndex() != index) {
            list.select(index);
        }
    }

    private static List<Trace> traces(List<RunEntry> runs) {
        return runs.stream().flatMap(run -> run.trace().stream()).toList();
    }
}
