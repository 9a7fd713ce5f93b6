package org.lotwise.ui.state;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;

/** The fields beyond the paper's model, which stay out of sight until an instance uses one. */
final class Terms {
    private static final Set<Field> FIELDS = Arrays.stream(Field.values())
            .filter(field -> field.kind() == Field.Kind.RATE
                    || EnumSet.of(Field.BUDGET, Field.CYCLE_STEP, Field.MAX_CYCLE, Field.DISCOUNT, Field.LEAD_TIME)
                            .contains(field))
            .collect(Collectors.toUnmodifiableSet());

    private Terms() {}

    static boolean include(Field field) {
        return FIELDS.contains(field);
    }

    static boolean usedIn(Draft draft) {
        return FIELDS.stream().anyMatch(field -> isFilled(draft, field));
    }

    private static boolean isFilled(Draft draft, Field field) {
        return draft.rows(field.table()).stream()
                .anyMatch(row -> !row.get(field).isEmpty());
    }
}
