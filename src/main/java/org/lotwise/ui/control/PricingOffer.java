package org.lotwise.ui.control;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** Offers a file under the strict rules to put a price on running short. For any other it takes no room. */
public final class PricingOffer {
    private PricingOffer() {}

    public static Node of(Workspace workspace) {
        Document document = workspace.document();
        Node accept = Controls.button(Texts.get("stock.price"), Feather.CHECK, () -> {
            document.commitPending();
            document.edit(UsualOutlook.priced(document.draft()), null);
            workspace.status().set(Texts.get("stock.priced"));
        });
        return Controls.shownIf(
                Watch.derive(() -> !UsualOutlook.isPriced(document.draft()), document.draftProperty()),
                Controls.styled(
                        Layouts.row(
                                Layouts.growing(Controls.paragraph(Texts.get("stock.strict"))),
                                Controls.styled(accept, Styles.SMALL, "price-shortages")),
                        "reasons"));
    }
}
