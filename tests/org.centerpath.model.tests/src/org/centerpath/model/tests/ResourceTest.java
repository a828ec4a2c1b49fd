package org.centerpath.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.centerpath.io.ModelException;
import org.centerpath.model.Elements;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.ProblemResourceFactory;
import org.centerpath.model.problem.ProblemModel;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.resource.ContentHandler;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ResourceTest {
    private final ResourceSet resources = new ResourceSetImpl();

    @TempDir
    Path folder = Path.of("");

    /** Equinox must need no set-up. */
    @BeforeAll
    static void registerOutsideEquinox() {
        if (!EMFPlugin.IS_ECLIPSE_RUNNING) {
            ProblemResourceFactory.register();
        }
    }

    @ParameterizedTest
    @CsvSource({"a b é.problem, UTF-8", "A.PROBLEM, UTF-8", "a.xml, UTF-8", "a.txt, UTF-16", "no extension, UTF-8"})
    void opensByExtensionOrContentAndSavesTheReleasedBytes(String name, String charset) throws IOException {
        Path file = Files.writeString(folder.resolve(name), Texts.fixture(), Charset.forName(charset));

        Resource resource = resources.getResource(uri(file), true);
        assertEquals(Files.getLastModifiedTime(file).toMillis(), resource.getTimeStamp());
        Files.delete(file);
        resource.save(Map.of());

        assertEquals("Everything in version 1", model(resource).getName());
        assertEquals(Texts.fixture(), Files.readString(file));
    }

    @Test
    void savesWhatTheFormatWrites() throws IOException, ModelException {
        for (int seed = 0; seed < 60; seed++) {
            Path file = folder.resolve(seed + ".problem");
            ProblemFiles.FORMATS.write(RoundTripTest.draw(new Random(seed * 7919L)), file);
            Path copy = folder.resolve("new folder").resolve(file.getFileName());

            Resource resource = resources.getResource(uri(file), true);
            resource.setURI(uri(copy));
            resource.save(Map.of());

            assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(copy));
        }
    }

    @Test
    void claimsNoOtherXml() throws IOException {
        for (String text : List.of("<problem name='a puzzle'/>", "<model version='1'/>", "Minimize", "")) {
            Path file = Files.writeString(folder.resolve("other.txt"), text);

            Map<String, ?> description = resources.getURIConverter().contentDescription(uri(file), Map.of());

            assertFalse(
                    ProblemResourceFactory.CONTENT_TYPE.equals(description.get(ContentHandler.CONTENT_TYPE_PROPERTY)));
        }
    }

    @Test
    void eclipseKnowsTheContentType() throws IOException {
        assumeTrue(EMFPlugin.IS_ECLIPSE_RUNNING);
        var types = Platform.getContentTypeManager();
        IContentType ours = types.getContentType(ProblemResourceFactory.CONTENT_TYPE);

        assertEquals(ours, types.findContentTypeFor("a.problem"));
        assertEquals(ours, types.findContentTypeFor(stream(Texts.fixture()), null));
        assertNotEquals(ours, types.findContentTypeFor(stream("<?xml version='1.0'?><other/>"), null));
    }

    @Test
    void aLoadErrorHasItsPlace() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.problem"), "<problem version='1'>\n <variable nmae='x'/>\n</problem>");

        assertThrows(WrappedException.class, () -> resources.getResource(uri(file), true));

        Resource resource = resources.getResource(uri(file), false);
        assertEquals(1, resource.getErrors().size());
        Resource.Diagnostic error = resource.getErrors().get(0);
        assertEquals(List.of(2, 22), List.of(error.getLine(), error.getColumn()));
        assertEquals(uri(file).toString(), error.getLocation());
        assertTrue(error.getMessage().contains("no attribute 'nmae'"), error.getMessage());
        assertEquals(List.of(), resource.getContents());
    }

    @Test
    void aFailedSaveKeepsTheFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.problem"), Texts.fixture());
        List<Consumer<ProblemModel>> faults = List.of(
                model -> model.getVariables().add(Elements.variable("x")),
                model -> model.getVariables().remove(2),
                model -> EcoreUtil.delete(model.getVariables().get(2)),
                model -> EcoreUtil.remove(model.getObjective()),
                model -> model.eResource().getContents().add(Elements.variable("second root")),
                EcoreUtil::remove);
        for (Consumer<ProblemModel> fault : faults) {
            Resource resource = new ResourceSetImpl().getResource(uri(file), true);
            resource.setModified(true);
            fault.accept(model(resource));

            assertThrows(IOException.class, () -> resource.save(Map.of()));

            assertEquals(Texts.fixture(), Files.readString(file));
            assertTrue(resource.isModified());
        }
    }

    @Test
    void fragmentsResolveInAnotherResourceSet() throws IOException {
        Path file = Files.writeString(folder.resolve("a.problem"), Texts.fixture());
        Resource first = new ResourceSetImpl().getResource(uri(file), true);

        first.getAllContents()
                .forEachRemaining(element ->
                        assertTrue(EcoreUtil.equals(element, resources.getEObject(EcoreUtil.getURI(element), true))));

        Resource second = resources.getResource(uri(file), false);
        assertSame(model(second).getVariables().get(2), second.getEObject("//@variables.2"));
    }

    @Test
    void compressesAsTheNameAsks() throws IOException, ModelException {
        Path file = folder.resolve("a.problem.gz");
        Resource resource = resources.createResource(uri(file), ProblemResourceFactory.CONTENT_TYPE);
        resource.getContents().add(Texts.load(Texts.fixture()));

        resource.save(Map.of());
        resource.unload();
        resource.load(Map.of());

        assertEquals(Texts.fixture(), Texts.write(model(resource)));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertEquals(Texts.fixture(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void worksInAnArchive() throws IOException, ModelException {
        URI entry = URI.createURI("archive:" + uri(folder.resolve("models.zip")) + "!/a.problem");
        Resource resource = resources.createResource(entry);
        resource.getContents().add(Texts.load(Texts.fixture()));

        resource.save(Map.of());

        assertEquals(Texts.fixture(), Texts.write(model(new ResourceSetImpl().getResource(entry, true))));
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static URI uri(Path file) {
        return URI.createFileURI(file.toString());
    }

    private static ProblemModel model(Resource resource) {
        return (ProblemModel) resource.getContents().get(0);
    }
}
