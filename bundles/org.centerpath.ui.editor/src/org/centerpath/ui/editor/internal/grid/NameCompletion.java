package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.stream.Stream;
import org.centerpath.model.edit.algebra.VariableNames;
import org.centerpath.model.problem.ProblemModel;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/**
 * Proposes the variables whose names begin with the typed text. Any such beginning may be a whole name itself, so Enter
 * and Tab take a proposal only if the user has asked for the list with Ctrl+Space or has moved in it.
 */
final class NameCompletion {
    private static final int MOST_PROPOSALS = 100;
    private static final Point POPUP_SIZE = new Point(240, 140);

    private final Text text;
    private final ProblemModel model;
    private final ProposalList list;
    private boolean askedFor;
    private boolean isChoosing;

    NameCompletion(Text text, ProblemModel model) {
        this.text = text;
        this.model = model;
        // These listeners must see each key before the list's own do.
        text.addListener(SWT.Traverse, this::keepTypedName);
        text.addListener(SWT.KeyDown, this::key);
        list = new ProposalList();
    }

    boolean isOpen() {
        return list.isProposalPopupOpen();
    }

    private void key(Event event) {
        keepTypedName(event);
        askedFor = event.keyCode == SWT.SPACE && (event.stateMask & SWT.CTRL) != 0;
        isChoosing = askedFor
                || List.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN)
                        .contains(event.keyCode);
        if (askedFor) {
            event.doit = false;
            list.reopen();
        }
    }

    private void keepTypedName(Event event) {
        if (!isChoosing && (event.character == SWT.CR || event.character == SWT.TAB || event.keyCode == SWT.TAB)) {
            list.close();
        }
    }

    /** A list that opens by itself starts with the typed text, which shows what Enter will do. A known name gets none. */
    private IContentProposal[] proposals() {
        VariableNames.Completion found = find();
        String typed = text.getText().substring(found.start(), text.getCaretPosition());
        Stream<IContentProposal> names = found.names().stream().map(ContentProposal::new);
        if (askedFor) {
            return names.toArray(IContentProposal[]::new);
        }
        if (!text.isVisible()
                || typed.isEmpty()
                || found.names().isEmpty()
                || found.names().contains(typed)) {
            return new IContentProposal[0];
        }
        return Stream.concat(Stream.of(new ContentProposal(typed, typed + "  (as typed)", null)), names)
                .toArray(IContentProposal[]::new);
    }

    private void insert(String name) {
        text.setSelection(find().start(), text.getCaretPosition());
        text.insert(name);
    }

    private VariableNames.Completion find() {
        return VariableNames.complete(text.getText(), text.getCaretPosition(), model.getVariables(), MOST_PROPOSALS);
    }

    private final class ProposalList extends ContentProposalAdapter {
        ProposalList() {
            super(text, new TextContentAdapter(), (content, caret) -> proposals(), null, null);
            setProposalAcceptanceStyle(PROPOSAL_IGNORE);
            setPopupSize(POPUP_SIZE);
            addContentProposalListener((IContentProposalListener) proposal -> insert(proposal.getContent()));
        }

        void reopen() {
            closeProposalPopup();
            openProposalPopup();
        }

        void close() {
            closeProposalPopup();
        }
    }
}
