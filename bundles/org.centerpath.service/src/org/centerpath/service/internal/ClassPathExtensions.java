package org.centerpath.service.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.centerpath.service.ExtensionElement;
import org.centerpath.service.Extensions;

/** Reads the {@code plugin.xml} files on a plain class path, so that the command line need not start Equinox. */
public final class ClassPathExtensions implements Extensions {
    private static final String FILE = "plugin.xml";

    /** In a jar that merges several plug-ins, this lists a folder for each, with its plugin.xml and its manifest. */
    private static final String MERGED = "META-INF/centerpath/plug-ins.txt";

    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private final Set<String> contributors = new HashSet<>();
    private final Set<String> declaredPoints = new HashSet<>();
    private final List<ExtensionElement> extensions = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** Reads the plug-ins of a class loader, and then the jars in some drop-in folders. */
    public ClassPathExtensions(ClassLoader loader, List<Path> dropinFolders) {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            for (URL file : Collections.list(loader.getResources(FILE))) {
                read(file, contributor(file), loader);
            }
            for (URL list : Collections.list(loader.getResources(MERGED))) {
                readMerged(list, loader);
            }
            for (URL file : Collections.list(loader.getResources("META-INF/" + FILE))) {
                reportMisplaced(file);
            }
            read(new Dropins(dropinFolders, contributors), loader);
        } catch (IOException e) {
            faults.add("The class path could not be searched for plug-ins: " + e.getMessage());
        }
        var known = new KnownPoints(this);
        for (ExtensionElement extension : extensions) {
            String point = extension.attribute("point", "");
            if (!declaredPoints.contains(point)) {
                known.fault(extension.contributor(), point).ifPresent(faults::add);
            }
        }
    }

    @Override
    public List<ExtensionElement> of(String extensionPoint) {
        var elements = new ArrayList<ExtensionElement>();
        for (ExtensionElement extension : extensions) {
            if (extension.attribute("point", "").equals(extensionPoint)) {
                elements.addAll(extension.children());
            }
        }
        return elements;
    }

    @Override
    public List<String> faults() {
        return List.copyOf(faults);
    }

    private void readMerged(URL list, ClassLoader loader) throws IOException {
        try (InputStream in = open(list)) {
            for (String folder : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                var file = new URL(list, folder + "/" + FILE);
                read(file, contributor(file), loader);
            }
        }
    }

    /** The jars share one loader, so that they can use each other but replace no class of the application. */
    private void read(Dropins dropins, ClassLoader parent) throws IOException {
        faults.addAll(dropins.faults());
        var urls = new ArrayList<URL>();
        for (PluginJar jar : dropins.jars()) {
            urls.add(jar.file().toUri().toURL());
        }
        var loader = new URLClassLoader("dropins", urls.toArray(URL[]::new), parent);
        for (PluginJar jar : dropins.jars()) {
            if (jar.hasPluginXml()) {
                read(
                        new URL("jar:" + jar.file().toUri().toString().replace("!", "%21") + "!/" + FILE),
                        jar.name(),
                        loader);
                jar.workbenchObstacle().ifPresent(faults::add);
            }
        }
    }

    /** Other software keeps a file of this name under META-INF, so only one that names Centerpath is reported. */
    private void reportMisplaced(URL file) throws IOException {
        try (InputStream in = open(file)) {
            if (new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("org.centerpath.")) {
                faults.add(file.getPath() + " is skipped: a plugin.xml belongs at the root of its jar.");
            }
        }
    }

    private void read(URL file, String contributor, ClassLoader loader) {
        contributors.add(contributor);
        try (InputStream in = open(file)) {
            for (ExtensionElement root : children(factory.createXMLStreamReader(in), contributor, loader)) {
                root.children().forEach(element -> add(element));
            }
        } catch (IOException | XMLStreamException | SecurityException e) {
            faults.add("Plug-in " + contributor + " is skipped: its plugin.xml cannot be read. "
                    + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }

    private void add(ExtensionElement element) {
        if ("extension".equals(element.name())) {
            extensions.add(element);
        } else if ("extension-point".equals(element.name())) {
            String id = element.attribute("id", "");
            declaredPoints.addAll(List.of(id, element.contributor() + "." + id));
        } else if (element.attributes().containsKey("point")
                || element.attributes().containsKey("class")) {
            faults.add("A <" + element.name() + "> of plug-in " + element.contributor()
                    + " is skipped: a <plugin> holds <extension> and <extension-point>.");
        }
    }

    /** Reads up to the end of the current element. */
    private static List<ExtensionElement> children(XMLStreamReader xml, String contributor, ClassLoader loader)
            throws XMLStreamException {
        var elements = new ArrayList<ExtensionElement>();
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                var attributes = new HashMap<String, String>();
                for (int k = 0; k < xml.getAttributeCount(); k++) {
                    attributes.put(xml.getAttributeLocalName(k), xml.getAttributeValue(k));
                }
                String type = attributes.getOrDefault("class", "");
                elements.add(new ExtensionElement(
                        xml.getLocalName(),
                        attributes,
                        children(xml, contributor, loader),
                        contributor,
                        () -> loader.loadClass(type).getConstructor().newInstance()));
            }
        }
        return elements;
    }

    /** The bundle's symbolic name, or failing that the place of its file. */
    private static String contributor(URL file) {
        try (InputStream in = open(new URL(file, "META-INF/MANIFEST.MF"))) {
            return PluginJar.symbolicName(new Manifest(in)).orElse(file.getPath());
        } catch (IOException e) {
            return file.getPath();
        }
    }

    /** A cached connection would hold its jar open for the life of the process. */
    private static InputStream open(URL url) throws IOException {
        URLConnection connection = url.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }
}
