package org.centerpath.ui.help.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import org.centerpath.ui.help.internal.manual.Manual;
import org.centerpath.ui.help.internal.manual.ManualAddress;
import org.centerpath.ui.help.internal.manual.ManualBlock.Heading;
import org.centerpath.ui.help.internal.manual.ManualPage;
import org.centerpath.ui.help.internal.manual.ManualSearch.Hit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The pages with their sections below them: all of the manual's, or those that a search has found. */
final class ContentsTree {
    private final Tree tree;

    ContentsTree(Composite parent, Consumer<ManualAddress> onChoice) {
        tree = new Tree(parent, SWT.SINGLE);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof ManualAddress address) {
                onChoice.accept(address);
            }
        });
    }

    Tree control() {
        return tree;
    }

    void listAll(Manual manual) {
        tree.removeAll();
        for (ManualPage page : manual.pages()) {
            TreeItem item = addPage(page, page.address());
            page.headings().stream().skip(1).forEach(heading -> addSection(item, page, heading));
        }
    }

    /** Each page takes the rank of its best section, and leads there. */
    void list(List<Hit> hits) {
        tree.removeAll();
        var items = new HashMap<String, TreeItem>();
        for (Hit hit : hits) {
            TreeItem item = items.computeIfAbsent(hit.page().path(), path -> addPage(hit.page(), hit.address()));
            if (hit.heading().level() > 1) {
                addSection(item, hit.page(), hit.heading());
                item.setExpanded(true);
            }
        }
    }

    /** Selects the section of an address, or else its page. */
    void select(ManualAddress address) {
        tree.deselectAll();
        for (TreeItem page : tree.getItems()) {
            if (page.getData() instanceof ManualAddress own && own.path().equals(address.path())) {
                page.setExpanded(true);
                tree.setSelection(Arrays.stream(page.getItems())
                        .filter(section -> address.equals(section.getData()))
                        .findFirst()
                        .orElse(page));
            }
        }
    }

    private TreeItem addPage(ManualPage page, ManualAddress target) {
        var item = new TreeItem(tree, SWT.NONE);
        item.setText(page.title());
        item.setData(target);
        return item;
    }

    private static void addSection(TreeItem parent, ManualPage page, Heading heading) {
        var item = new TreeItem(parent, SWT.NONE);
        item.setText(heading.text().text());
        item.setData(new ManualAddress(page.path(), heading.anchor()));
    }
}
