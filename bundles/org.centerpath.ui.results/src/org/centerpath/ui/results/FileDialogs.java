package org.centerpath.ui.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.centerpath.io.AtomicFiles;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * The workbench's file dialogs. A name that is typed without a known extension gets one, and no file is replaced
 * unless the user agrees. A dialog that is given no folder starts in the folder where the previous one ended.
 * Extensions are given without their dot, in lower case. An empty answer means that the user cancelled.
 */
public final class FileDialogs {
    private static @Nullable String lastFolder;

    private FileDialogs() {}

    /** Asks for any number of files to read, starting in a folder. The filter for the extensions is called kind. */
    public static List<Path> openMany(Shell shell, String title, Path folder, String kind, List<String> extensions) {
        FileDialog dialog = create(shell, SWT.OPEN | SWT.MULTI, title, "");
        dialog.setFilterPath(folder.toString());
        dialog.setFilterNames(new String[] {kind, "All files"});
        dialog.setFilterExtensions(new String[] {patterns(extensions), "*"});
        return showMany(dialog);
    }

    /** Asks for any number of files of any kind to read. */
    public static List<Path> openMany(Shell shell, String title) {
        return showMany(create(shell, SWT.OPEN | SWT.MULTI, title, ""));
    }

    public static Optional<Path> folder(Shell shell, String title) {
        var dialog = new DirectoryDialog(shell);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        return Optional.ofNullable(dialog.open()).map(name -> Path.of(name));
    }

    /** Asks for one file to read. The suggestion is a path, a bare name or "". */
    public static Optional<Path> open(Shell shell, String title, String suggestion, String... extensions) {
        FileDialog dialog = create(shell, SWT.OPEN, title, suggestion);
        dialog.setFilterExtensions(new String[] {patterns(List.of(extensions)), "*"});
        return show(dialog).map(name -> Path.of(name));
    }

    /**
     * Asks for a file to write, with one filter for each extension. The suggested name is given without an extension,
     * and gets the first. A typed name with none of the extensions gets that of the chosen filter.
     */
    public static Optional<Path> save(Shell shell, String title, String name, String... extensions) {
        FileDialog dialog = create(shell, SWT.SAVE, title, name + "." + extensions[0]);
        dialog.setFilterExtensions(
                Arrays.stream(extensions).map(each -> "*." + each).toArray(String[]::new));
        dialog.setOverwrite(true);
        return show(dialog)
                .flatMap(chosen -> hasExtension(chosen, extensions)
                        ? Optional.of(Path.of(chosen))
                        : addExtension(shell, title, chosen, extensions[Math.max(0, dialog.getFilterIndex())]));
    }

    /** Asks for a file to write, with no filter. A typed name that is not known gets the suggestion's extension. */
    public static Optional<Path> saveAs(Shell shell, String title, Path suggestion, Predicate<String> isKnown) {
        FileDialog dialog = create(shell, SWT.SAVE, title, suggestion.toString());
        dialog.setOverwrite(true);
        String name = suggestion.getFileName().toString();
        return show(dialog)
                .flatMap(chosen -> isKnown.test(chosen)
                        ? Optional.of(Path.of(chosen))
                        : addExtension(shell, title, chosen, name.substring(name.lastIndexOf('.') + 1)));
    }

    /**
     * Asks for a file to create or to add to. Nothing is replaced, so nothing is confirmed. A typed name with none of
     * the extensions gets the first, unless a file of that very name exists. The suggestion is a path or a bare name.
     */
    public static Optional<Path> append(Shell shell, String title, String suggestion, String... extensions) {
        FileDialog dialog = create(shell, SWT.SAVE, title, suggestion);
        dialog.setFilterExtensions(new String[] {patterns(List.of(extensions)), "*"});
        return show(dialog)
                .map(chosen -> Path.of(
                        hasExtension(chosen, extensions) || Files.exists(Path.of(chosen))
                                ? chosen
                                : chosen + "." + extensions[0]));
    }

    /** Completes a typed name. The system's dialog has not seen the completed name, so this asks if that file exists. */
    public static Optional<Path> addExtension(Shell shell, String title, String name, String extension) {
        Path file = Path.of(name + "." + extension);
        return !Files.exists(file) || Confirmation.ask(shell, title, file + " exists.", "Cancel", "Replace")
                ? Optional.of(file)
                : Optional.empty();
    }

    /** Writes a chosen file in the background, all at once or not at all, and tells the user if that fails. */
    public static void write(Path file, AtomicFiles.Content<IOException> content) {
        Job.create("Writing " + file.getFileName(), (IProgressMonitor monitor) -> {
                    try {
                        AtomicFiles.write(file, content);
                    } catch (IOException e) {
                        StatusManager.getManager()
                                .handle(Status.error(file + " could not be written.", e), StatusManager.SHOW);
                    }
                })
                .schedule();
    }

    private static FileDialog create(Shell shell, int style, String title, String suggestion) {
        // Unlike Path, File takes any text, and the suggestion may come from a field that the user typed in.
        var suggested = new File(suggestion);
        var dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterPath(suggested.getParent() == null ? lastFolder : suggested.getParent());
        dialog.setFileName(suggested.getName());
        return dialog;
    }

    private static Optional<String> show(FileDialog dialog) {
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        lastFolder = dialog.getFilterPath();
        return Optional.of(chosen);
    }

    private static List<Path> showMany(FileDialog dialog) {
        return show(dialog).isEmpty()
                ? List.of()
                : Arrays.stream(dialog.getFileNames())
                        .map(name -> Path.of(dialog.getFilterPath()).resolve(name))
                        .toList();
    }

    private static boolean hasExtension(String name, String... extensions) {
        return Arrays.stream(extensions)
                .anyMatch(each -> name.toLowerCase(Locale.ROOT).endsWith("." + each));
    }

    /** GTK matches patterns by case, and older model files often have names in capitals. */
    private static String patterns(List<String> extensions) {
        return extensions.stream()
                .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
    }
}
