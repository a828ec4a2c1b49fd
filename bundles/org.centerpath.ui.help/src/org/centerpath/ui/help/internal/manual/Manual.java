package org.centerpath.ui.help.internal.manual;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The pages of the manual. The build packs the checkout's README and {@code docs/} into this bundle. */
public final class Manual {
    private static final String FOLDER = "manual/";

    private final List<ManualPage> pages;

    /** The README comes first, then the pages in the order of its table of contents, and then any others. */
    public Manual(Collection<ManualPage> pages) {
        var order = new ArrayList<>(List.of(ManualAddress.HOME));
        pages.stream()
                .filter(page -> page.address().equals(ManualAddress.HOME))
                .forEach(readme -> order.addAll(tables(readme).links()));
        this.pages = pages.stream()
                .sorted(Comparator.comparing((ManualPage page) -> !order.contains(page.address()))
                        .thenComparing(page -> order.indexOf(page.address()))
                        .thenComparing(ManualPage::path))
                .toList();
    }

    /** Reads every page that is packed. */
    public static Manual load() throws IOException {
        BundleWiring bundle = FrameworkUtil.getBundle(Manual.class).adapt(BundleWiring.class);
        int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        var pages = new ArrayList<ManualPage>();
        for (String resource : bundle.listResources(FOLDER, "*.md", options)) {
            String path = resource.substring(FOLDER.length());
            pages.add(ManualPage.parse(path, new String(read(path), StandardCharsets.UTF_8)));
        }
        if (pages.isEmpty()) {
            throw new FileNotFoundException("This build holds no manual.");
        }
        return new Manual(pages);
    }

    /** The content of a packed file, such as an image. */
    public static byte[] read(String path) throws IOException {
        try (InputStream in = Manual.class.getResourceAsStream("/" + FOLDER + path)) {
            if (in == null) {
                throw new FileNotFoundException("The manual has no file " + path + ".");
            }
            return in.readAllBytes();
        }
    }

    public List<ManualPage> pages() {
        return pages;
    }

    public Optional<ManualPage> page(ManualAddress address) {
        return pages.stream().filter(page -> page.path().equals(address.path())).findFirst();
    }

    /** Whether both the page and the anchor exist. */
    public boolean has(ManualAddress address) {
        return page(address)
                .filter(page -> address.anchor().isEmpty()
                        || page.headings().stream()
                                .anyMatch(heading -> heading.anchor().equals(address.anchor())))
                .isPresent();
    }

    private static ManualPage tables(ManualPage page) {
        return new ManualPage(
                page.path(),
                page.blocks().stream()
                        .filter(ManualBlock.Cells.class::isInstance)
                        .toList());
    }
}
