package org.centerpath.ui.editor.internal;

import org.centerpath.ui.results.Help;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The links in the editors. */
public final class Links {
    public static final String ALGEBRA = "editing.md#algebra";

    private Links() {}

    /** Text as a link shows it. A link has no escape for the bracket that starts a tag, so a similar sign stands for it. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text).replace('<', '‹');
    }

    public static Link toAlgebraSyntax(Composite parent) {
        return Help.link(parent, "Algebra syntax", ALGEBRA);
    }

    public static Link toTableLayout(Composite parent) {
        return Help.link(parent, "Table layout", "tables.md");
    }
}
