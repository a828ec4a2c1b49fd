package org.centerpath.io.mathprog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Result;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.FileText;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.mathprog.declarations.DataDeclaration;
import org.centerpath.io.mathprog.declarations.Instance;
import org.centerpath.io.mathprog.declarations.ParameterDeclaration;
import org.centerpath.io.mathprog.declarations.ProblemAssembly;
import org.centerpath.io.mathprog.declarations.VariableDeclaration;
import org.centerpath.io.mathprog.expressions.Interpreter;
import org.centerpath.io.mathprog.parser.DataParser;
import org.centerpath.io.mathprog.parser.ModelParser;
import org.centerpath.io.mathprog.parser.Scope;
import org.centerpath.io.mathprog.statements.FileAccess;
import org.centerpath.io.mathprog.statements.Outputs;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Lexer;
import org.centerpath.io.mathprog.syntax.SourceText;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.syntax.Tokens;
import org.centerpath.tabular.UserText;

/** One translation of a model: parsing it with its data, generating the problem, and running what follows the solve. */
final class Translator {
    private final Source model;
    private final TranslationSettings settings;
    private final ReadLog log;
    private final Interpreter interpreter;
    private final Scope scope;
    private final Instance instance = new Instance();
    private final Outputs outputs;
    private final List<ParameterDeclaration> overridden = new ArrayList<>();
    private final List<Runnable> restorers = new ArrayList<>();
    private List<ModelParser.Step> beforeSolve = List.of();
    private List<ModelParser.Step> afterSolve = List.of();
    private Optional<ProblemAssembly> assembly = Optional.empty();

    Translator(Source model, TranslationSettings settings, ReadOptions options) {
        this.model = model;
        this.settings = settings;
        log = new ReadLog(model, options);
        interpreter = new Interpreter(options.checkpoint());
        scope = new Scope(interpreter);
        List<Path> sources = Stream.concat(Stream.of(model), settings.data.stream())
                .flatMap(source -> source.path().stream())
                .toList();
        outputs = new Outputs(
                new FileAccess(settings.folder, settings.alsoWritable, settings.writes, sources),
                settings.tables,
                this::textOf,
                settings.output);
    }

    /** Does a part of the translation on a deep stack. An error carries the warnings so far, which often explain it. */
    <T> T attempt(DeepStack.Work<T> work) throws ModelException {
        try {
            return DeepStack.run(work);
        } catch (ModelException e) {
            throw e.withWarnings(log.warnings());
        }
    }

    /** Parses the model and its data. */
    void parse() throws ModelException {
        Tokens tokens = new Tokens(textOf(model));
        var parser = new ModelParser(tokens, scope, instance, outputs);
        refusingOverflow(tokens::previous, parser::parse);
        beforeSolve = parser.beforeSolve();
        afterSolve = parser.afterSolve();
        if (beforeSolve.isEmpty()
                && afterSolve.isEmpty()
                && scope.declarations().isEmpty()) {
            throw new Fault(
                    tokens.current(),
                    "There is no model here.",
                    tokens.at("data") ? "This is a data file: name the model, and give this file with --data." : "");
        }
        for (Map.Entry<String, Double> parameter : settings.parameters.entrySet()) {
            override(parameter.getKey(), parameter.getValue());
        }
        if (tokens.at("data") && !settings.data.isEmpty()) {
            warnOfOmission(tokens.current(), "The model's own data section is left out, because data files are given.");
        } else {
            readData(tokens);
        }
        for (Source source : settings.data) {
            readData(new Tokens(textOf(source)).startData());
        }
    }

    private SourceText textOf(Source source) throws ModelException {
        FileText file = FileText.read(source);
        var text = new SourceText(source.name(), file.text());
        if (!file.charset().name().startsWith("UTF")) {
            warnOfLegacyEncoding(new Lexer(text));
        }
        return text;
    }

    /** The code page is a guess, which matters only outside comments. */
    private void warnOfLegacyEncoding(Lexer lexer) {
        for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
            if (token.asWritten().chars().anyMatch(c -> c > 127)) {
                warn(
                        "files that are not UTF-8",
                        token,
                        "This file is not UTF-8, so it is read as Windows-1252.",
                        "If a name looks wrong, save the file as UTF-8.");
                return;
            }
        }
    }

    private void override(String member, double value) throws ModelException {
        try {
            overridden.add(
                    new DataParser(new Tokens(new SourceText(member, member)).startData(), scope).override(value));
        } catch (Fault fault) {
            throw ModelException.invalid(
                    model.name(),
                    new Diagnostic(UserText.quote(member) + " cannot be given a value. " + fault.getMessage(), ""));
        }
    }

    private void readData(Tokens tokens) {
        if (tokens.skip("data")) {
            tokens.expect(";");
            tokens.startData();
        }
        new DataParser(tokens, scope).parse((at, cause, remedy) -> warn("doubtful members of sets", at, cause, remedy));
        if (tokens.skip("end")) {
            Token rest = tokens.peek(tokens.peek(0).is(";") ? 1 : 0);
            if (rest.kind() != Token.Kind.END) {
                warnOfOmission(rest, "The text after the end statement is left out.");
            }
        }
    }

    private void warnOfOmission(Token at, String cause) {
        warn("parts that are left out", at, cause, "");
    }

    private void warn(String kind, Token at, String cause, String remedy) {
        String file = at.source().name();
        if (file.equals(model.name())) {
            log.warn(kind, at.place(), cause, remedy);
        } else {
            log.warn(kind, Place.WHOLE_FILE, file + ":" + at.place().line() + ": " + cause, remedy);
        }
    }

    /** Runs the statements before the solve, and makes the problem. */
    Model generate() throws ModelException {
        run(beforeSolve);
        overridden.forEach(parameter -> refusingOverflow(parameter::token, parameter::checkData));
        var columns = new ProblemAssembly(instance, scope.declarations());
        for (Token keyword : columns.discrete()) {
            log.discrete(keyword.place(), "integer variables");
        }
        assembly = Optional.of(columns);
        ProblemDraft draft = columns.draft();
        noteSlips(columns);
        return log.finish(draft, "");
    }

    /** Gives the checks for likely slips the places of the declarations. */
    private void noteSlips(ProblemAssembly columns) {
        for (VariableDeclaration variable : scope.all(VariableDeclaration.class)) {
            if (variable.hasIdleBound()) {
                log.warnOfIdleBound(variable.name(), variable.token().place());
            }
        }
        IntStream.range(0, columns.size()).forEach(log.slips()::markUsed);
        // The bracket keeps a family's name from being compared with a subscript.
        log.slips()
                .madeOf(Stream.concat(
                                scope.declarations().stream().map(family -> family.name() + "["),
                                interpreter.symbols().texts().stream())
                        .toList());
        log.slips()
                .locate(
                        j -> columns.variables().floorEntry(j).getValue().place(),
                        i -> columns.constraints().floorEntry(i).getValue().place());
    }

    /** What {@link #generate} has made. */
    ProblemAssembly assembly() {
        return assembly.orElseThrow();
    }

    List<Path> inputs() {
        return outputs.inputs();
    }

    boolean hasStatementsAfterSolve() {
        return !afterSolve.isEmpty();
    }

    /** Runs the statements after the solve. What an earlier call has computed from another result is forgotten first. */
    void finish(Result result, Checkpoint checkpoint) {
        restorers.forEach(Runnable::run);
        restorers.clear();
        scope.all(DataDeclaration.class).forEach(data -> restorers.add(data.snapshot()));
        interpreter.reviseData();
        interpreter.setCheckpoint(checkpoint);
        assembly().setOptimum(result);
        run(afterSolve);
    }

    private void run(List<ModelParser.Step> steps) {
        try (outputs) {
            for (ModelParser.Step step : steps) {
                settings.progress.accept(step.at().text());
                refusingOverflow(step::at, step.action());
            }
        }
    }

    /** The limits on nesting and recursion each fit the stack, but their product may not. */
    private static void refusingOverflow(Supplier<Token> at, Runnable work) {
        try {
            work.run();
        } catch (StackOverflowError e) {
            throw new Fault(at.get(), "This statement is too deeply nested or recursive.");
        }
    }
}
