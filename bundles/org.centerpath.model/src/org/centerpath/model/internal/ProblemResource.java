package org.centerpath.model.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.model.problem.ProblemModel;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A {@code .problem} file as an EMF resource. A local file may be compressed, and is replaced atomically. */
@NonNullByDefault({})
public final class ProblemResource extends ResourceImpl {
    public ProblemResource(URI uri) {
        super(uri);
    }

    @Override
    public void load(Map<?, ?> options) throws IOException {
        Optional<Path> file = localFile().filter(Files::isReadable);
        if (isLoaded() || file.isEmpty()) {
            super.load(options);
            return;
        }
        try (InputStream in = Source.of(file.get()).open()) {
            load(in, options);
        } catch (ModelException e) {
            throw addError(e);
        }
        setTimeStamp(Files.getLastModifiedTime(file.get()).toMillis());
    }

    /** Makes the whole content before it opens the file. EMF's own order empties the file even if the save then fails. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        boolean wasModified = isModified();
        var content = new ByteArrayOutputStream();
        save(content, options);
        setModified(wasModified);
        Optional<Path> file = localFile();
        if (file.isPresent()) {
            write(content, file.get());
        } else {
            try (OutputStream out = getURIConverter().createOutputStream(getURI(), options)) {
                content.writeTo(out);
            }
        }
        setModified(false);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        try {
            getContents().add(ProblemReader.read(name(), in, Checkpoint.NONE).model());
        } catch (ModelException e) {
            throw addError(e);
        }
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        if (getContents().size() != 1 || !(getContents().get(0) instanceof ProblemModel model)) {
            throw new IOException(name() + ": A problem file holds one ProblemModel and nothing else.");
        }
        try {
            ProblemWriter.write(model, name(), out);
        } catch (ModelException e) {
            throw addError(e);
        }
    }

    private void write(ByteArrayOutputStream content, Path file) throws IOException {
        if (!Files.isDirectory(file.getParent())) {
            Files.createDirectories(file.getParent());
        }
        try {
            // Latin-1 maps each byte to itself.
            new FileText(content.toString(StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false).write(file);
        } catch (ModelException e) {
            throw addError(e);
        }
        setTimeStamp(Files.getLastModifiedTime(file).toMillis());
    }

    /** Empty if the URI is not a file's, or if the resource set has a handler of its own for the URI. */
    private Optional<Path> localFile() {
        return Optional.of(getURIConverter().normalize(getURI()))
                .filter(normal -> getURIConverter().getURIHandler(normal).getClass() == FileURIHandlerImpl.class)
                .map(normal -> Path.of(normal.toFileString()).toAbsolutePath());
    }

    private String name() {
        return String.valueOf(getURI());
    }

    /** Adds a fault to the resource's errors, and returns the exception to throw. */
    private IOException addError(ModelException fault) {
        getErrors().add(new LocatedError(name(), fault.diagnostic()));
        return new IOWrappedException(fault);
    }

    private record LocatedError(String location, org.centerpath.io.Diagnostic fault) implements Diagnostic {
        @Override
        public String getMessage() {
            return fault.message();
        }

        @Override
        public String getLocation() {
            return location;
        }

        @Override
        public int getLine() {
            return fault.line();
        }

        @Override
        public int getColumn() {
            return fault.column();
        }
    }
}
