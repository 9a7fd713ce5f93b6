package org.lotwise.ui.uncertainty;

import org.lotwise.analysis.table.ResultTable;
import org.lotwise.fuzzy.Trapezoid;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.RangeField;
import org.lotwise.model.draft.Row;
import org.lotwise.text.Texts;
import org.lotwise.ui.grid.DraftSource;
import org.lotwise.ui.state.Workspace;

/** A table with the corners of its trapezoids as columns. */
final class RangeSource extends DraftSource {
    private final Subject subject;

    RangeSource(Workspace workspace, Subject subject) {
        super(
                workspace,
                subject.table(),
                Texts.get(subject == Subject.SCENARIOS ? "page.uncertainty.add" : "page.items.add"));
        this.subject = subject;
        setFields(subject.fields());
    }

    @Override
    protected ResultTable.Column column(Field field) {
        return RangeField.of(field)
                .map(range -> {
                    int corner = range.corners().indexOf(field);
                    String symbol = RangeField.cornerSymbol(corner);
                    String title = switch (range) {
                        case HOLDING_FACTORS -> Texts.get("page.uncertainty.holdingCorner", symbol);
                        case MINOR_FACTORS -> Texts.get("page.uncertainty.minorCorner", symbol);
                        default -> Texts.get("page.uncertainty.corner." + (corner + 1));
                    };
                    return new ResultTable.Column(title, field.label(), true);
                })
                .orElseGet(() -> super.column(field));
    }

    @Override
    protected Row newRow() {
        return subject == Subject.SCENARIOS
                ? super.newRow()
                        .with(RangeField.HOLDING_FACTORS, Trapezoid.crisp(1))
                        .with(RangeField.MINOR_FACTORS, Trapezoid.crisp(1))
                : super.newRow();
    }
}
