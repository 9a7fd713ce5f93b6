package org.lotwise.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.analysis.whatif.WhatIf;
import org.lotwise.analysis.whatif.WhatIfs;
import org.lotwise.cost.CostModel;
import org.lotwise.model.InputException;
import org.lotwise.model.Scenario;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.solver.Solver;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Job;
import org.lotwise.ui.state.task.Watch;

/** The changes that are being tried. They are solved again whenever the data changes, so they are never out of date. */
final class WhatIfViewModel {
    final ObjectProperty<WhatIf.Kind> kind = new SimpleObjectProperty<>(WhatIf.Kind.PRICE);
    final StringProperty item = new SimpleStringProperty("");
    final StringProperty supplier = new SimpleStringProperty("");
    final StringProperty amount = new SimpleStringProperty("+5");
    final StringProperty fault = new SimpleStringProperty("");
    final ReadOnlyObjectProperty<List<String>> items;
    final ReadOnlyObjectProperty<List<String>> suppliers;
    final Job<WhatIfs> tried;

    private final Workspace workspace;
    private final ObjectProperty<List<WhatIf>> changes;

    WhatIfViewModel(Workspace workspace) {
        this.workspace = workspace;
        Document document = workspace.document();
        tried = workspace.newJob();
        changes = workspace.dataChoice("what-ifs", List.of());
        // For demand, "" stands for all items.
        items = Watch.derive(
                () -> Stream.concat(
                                kind.get() == WhatIf.Kind.DEMAND ? Stream.of("") : Stream.empty(),
                                document.draft().names(Field.ITEM_NAME).stream())
                        .toList(),
                kind,
                document.draftProperty());
        suppliers =
                Watch.derive(() -> List.copyOf(document.draft().names(Field.SUPPLIER_NAME)), document.draftProperty());
        Watch.now(() -> keepAmong(item, items.get()), items);
        Watch.now(() -> keepAmong(supplier, suppliers.get()), suppliers);
        Watch.changes(
                () -> {
                    amount.set(kind.get() == WhatIf.Kind.FEE ? "0" : "+5");
                    fault.set("");
                },
                kind);

        workspace.whileShowing(
                Page.COMPARE,
                this::solve,
                changes,
                document.draftProperty(),
                workspace.solving().scenario());
    }

    void add() {
        try {
            WhatIf.Kind chosen = kind.get();
            WhatIf change = WhatIf.typed(
                    chosen,
                    chosen.namesItem() ? item.get() : "",
                    chosen.namesSupplier() ? supplier.get() : "",
                    amount.get(),
                    Numbers.usesDecimalComma());
            fault.set("");
            changes.set(Stream.concat(changes.get().stream(), Stream.of(change))
                    .distinct()
                    .toList());
        } catch (InputException e) {
            fault.set(e.getMessage());
        }
    }

    void remove(WhatIf change) {
        changes.set(
                changes.get().stream().filter(other -> !other.equals(change)).toList());
    }

    /** Makes the change in the data, as one step of the undo history. */
    void apply(WhatIf change) {
        Draft changed = change.appliedTo(workspace.document().draft());
        remove(change);
        workspace.document().edit(changed, null);
        workspace.status().set(Texts.get("whatIf.applied", change.label()));
    }

    private void solve() {
        tried.clear();
        List<WhatIf> wanted = changes.get();
        if (!wanted.isEmpty()) {
            workspace.withInstance((draft, instance) -> {
                Scenario scenario = workspace.solving().scenarioIn(instance);
                Solver solver = workspace.solving().exact();
                if (wanted.equals(changes.get())) {
                    tried.start(monitor -> WhatIfs.of(CostModel.of(instance, scenario), wanted, solver, monitor));
                }
            });
        }
    }

    private static void keepAmong(StringProperty name, List<String> known) {
        if (!known.contains(name.get())) {
            name.set(known.isEmpty() ? "" : known.get(0));
        }
    }
}
