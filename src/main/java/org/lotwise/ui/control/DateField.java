package org.lotwise.ui.control;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.scene.control.DateCell;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.lotwise.text.WrittenDate;
import org.lotwise.ui.state.task.Watch;

/** A date that is picked from a calendar or typed as people write it. It is never empty. */
public final class DateField {
    private DateField() {}

    /** A day that is yet to come, so that "25 Dec" is the next such day. */
    public static DatePicker coming(
            String id, Property<LocalDate> value, LocalDate today, Predicate<LocalDate> allowed) {
        return of(id, value, text -> WrittenDate.onOrAfter(text, today), allowed);
    }

    /** Today or a day before it. */
    public static DatePicker past(
            String id, Property<LocalDate> value, Supplier<LocalDate> today, Predicate<LocalDate> allowed) {
        return of(
                id,
                value,
                text -> WrittenDate.onOrBefore(text, today.get()),
                allowed.and(day -> !day.isAfter(today.get())));
    }

    private static DatePicker of(
            String id,
            Property<LocalDate> value,
            Function<String, List<LocalDate>> reader,
            Predicate<LocalDate> allowed) {
        DatePicker picker = Controls.named(new DatePicker(), id);
        picker.setMinWidth(Region.USE_PREF_SIZE);
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate date) {
                return date == null ? "" : WrittenDate.withWeekday(date);
            }

            @Override
            public LocalDate fromString(String text) {
                List<LocalDate> days =
                        text.equals(toString(value.getValue())) ? List.of(value.getValue()) : reader.apply(text);
                // Text that is no date, or an ambiguous one, is replaced by the earlier date.
                LocalDate read = days.size() == 1 ? days.get(0) : value.getValue();
                Platform.runLater(() -> picker.getEditor().setText(toString(value.getValue())));
                return read;
            }
        });
        picker.setDayCellFactory(owner -> new DateCell() {
            @Override
            public void updateItem(@Nullable LocalDate day, boolean empty) {
                super.updateItem(day, empty);
                setDisable(day == null || !allowed.test(day));
            }
        });
        Watch.now(() -> picker.setValue(value.getValue()), value);
        picker.valueProperty().addListener((changed, before, chosen) -> {
            if (chosen != null && !chosen.equals(value.getValue())) {
                value.setValue(chosen);
            }
        });
        return picker;
    }
}
