package org.centerpath.ui.editor.internal.grid;

import org.centerpath.model.edit.algebra.VariableNames;
import org.centerpath.model.problem.ProblemModel;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;

/** Proposes the variables whose names begin with the typed text. Ctrl+Space opens the list before any is typed. */
final class NameCompletion extends ContentProposalAdapter {
    private static final int MOST_PROPOSALS = 100;
    private static final Point POPUP_SIZE = new Point(240, 140);

    private final Text text;
    private final ProblemModel model;
    private boolean askedFor;

    NameCompletion(Text text, ProblemModel model) {
        super(text, new TextContentAdapter(), null, null, null);
        this.text = text;
        this.model = model;
        setContentProposalProvider((content, caret) -> proposals());
        setProposalAcceptanceStyle(PROPOSAL_IGNORE);
        setPopupSize(POPUP_SIZE);
        addContentProposalListener((IContentProposalListener) proposal -> insert(proposal.getContent()));
        text.addListener(SWT.KeyDown, event -> {
            askedFor = event.keyCode == SWT.SPACE && (event.stateMask & SWT.CTRL) != 0;
            if (askedFor) {
                event.doit = false;
                openProposalPopup();
            }
        });
    }

    /** A name that is complete as it stands gets no list, so that Enter keeps it. */
    private IContentProposal[] proposals() {
        VariableNames.Completion found = find();
        String typed = text.getText().substring(found.start(), text.getCaretPosition());
        if (!text.isVisible() || !askedFor && (typed.isEmpty() || found.names().contains(typed))) {
            return new IContentProposal[0];
        }
        return found.names().stream().map(ContentProposal::new).toArray(IContentProposal[]::new);
    }

    private void insert(String name) {
        text.setSelection(find().start(), text.getCaretPosition());
        text.insert(name);
    }

    private VariableNames.Completion find() {
        return VariableNames.complete(text.getText(), text.getCaretPosition(), model.getVariables(), MOST_PROPOSALS);
    }
}
