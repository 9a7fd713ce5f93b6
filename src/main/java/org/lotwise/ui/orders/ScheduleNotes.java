package org.lotwise.ui.orders;

import javafx.scene.Node;
import org.lotwise.analysis.orders.DueOrders;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.state.Scheduling.Scheduled;
import org.lotwise.ui.state.Workspace;

final class ScheduleNotes {
    private ScheduleNotes() {}

    static Node of(Workspace workspace) {
        return Layouts.column(
                Controls.named(
                        Controls.paragraph(
                                workspace
                                        .scheduling()
                                        .run()
                                        .derive(made -> String.join("\n", DueOrders.warnings(made.schedule())), ""),
                                "caution"),
                        "orders-warnings"),
                Controls.named(
                        Controls.paragraph(workspace.scheduling().run().derive(Scheduled::moved, ""), "reasons"),
                        "orders-moved"));
    }
}
